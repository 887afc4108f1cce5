package io.quasigrid.site.pack.editing;

import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.platform.web.BodyLimit;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackContents;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.book.PrintOptions;
import io.quasigrid.site.pack.files.PackExports;
import io.quasigrid.site.pack.files.Uploads;
import io.quasigrid.site.pack.making.ImportVerifier;
import io.quasigrid.site.pack.making.PackMaker;
import io.quasigrid.site.pack.making.PackTimeEstimator;
import io.quasigrid.site.pack.making.Rejection;
import io.quasigrid.site.pack.making.Section;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/admin/packs")
@RolesAllowed(PlayerPrincipal.ADMIN)
@Produces(MediaType.APPLICATION_JSON)
class PackApi {
    private final PackMaker maker;
    private final PackEditor editor;
    private final PackContents contents;
    private final PackExports exports;
    private final PackTimeEstimator estimator;
    private final Importer importer;
    private final ImportVerifier verifier;

    PackApi(
            PackMaker maker,
            PackEditor editor,
            PackContents contents,
            PackExports exports,
            PackTimeEstimator estimator,
            Importer importer,
            ImportVerifier verifier) {
        this.importer = importer;
        this.verifier = verifier;
        this.maker = maker;
        this.editor = editor;
        this.contents = contents;
        this.exports = exports;
        this.estimator = estimator;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Queues a pack for generation, as a draft")
    @APIResponse(
            responseCode = "202",
            description = "The pack is queued. Location has the route of its progress.",
            content = @Content(schema = @Schema(implementation = Progress.class)))
    public Response generate(@Nullable Order body) {
        Order order = Problem.required(body, "a JSON body");
        return accepted(
                maker.generate(PackText.parse(order.title(), order.description()), order.allSections(), order.seed()));
    }

    @POST
    @Path("import")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "Queues the file in the body for import, as a draft")
    @APIResponse(
            responseCode = "202",
            description = "The pack is queued. Location has the route of its progress.",
            content = @Content(schema = @Schema(implementation = Progress.class)))
    public Response importFile(
            InputStream body,
            @RestQuery @DefaultValue("upload") String name,
            @RestQuery @DefaultValue("") String title,
            @RestQuery @DefaultValue("") String description,
            @RestQuery @DefaultValue("detect") String zero,
            @RestQuery @DefaultValue("detect") String layout,
            @RestQuery @DefaultValue("") String rules)
            throws IOException {
        var file = Files.createTempFile("quasigrid-", ".upload");
        try (OutputStream copy = Files.newOutputStream(file)) {
            // A chunked body declares no length, so it is counted here.
            if (IOUtils.copyLarge(body, copy, 0, Uploads.MAX_BYTES + 1L) > Uploads.MAX_BYTES) {
                throw BodyLimit.refusal(Uploads.MAX_BYTES);
            }
            return accepted(
                    importer.start(List.of(new Uploads.Upload(name, file)), title, description, zero, layout, rules));
        } finally {
            Files.delete(file);
        }
    }

    @GET
    @Path("{id}/rejections")
    @Operation(summary = "What an import left out, and why")
    public List<Rejection> rejections(long id) {
        return verifier.leftOut(Pack.get(id).requireMade().id);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A pack's state and progress")
    public Progress read(long id) {
        Pack pack = Pack.get(id);
        return new Progress(
                id,
                pack.title,
                pack.status,
                pack.state,
                pack.done,
                pack.wanted,
                contents.size(id),
                estimator.secondsLeft(pack).orElse(null),
                estimator.waitingFor(pack).orElse(null),
                pack.failure);
    }

    @POST
    @Path("{id}/cancel")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Stops making a pack, which keeps the puzzles that it has")
    public Progress cancel(long id) {
        maker.cancel(id);
        return read(id);
    }

    @POST
    @Path("{id}/publish")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Shows a pack to players")
    public Progress publish(long id) {
        editor.publish(id);
        return read(id);
    }

    @POST
    @Path("{id}/archive")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Closes a published pack to players who have not begun it")
    public Progress archive(long id) {
        editor.archive(id);
        return read(id);
    }

    @GET
    @Path("{id}/export")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "A pack as json, csv, a zip of .pls, svg or png files, or a pdf")
    @APIResponse(
            responseCode = "200",
            description = "The file. A pack that is still being made gets 409.",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(type = SchemaType.STRING, format = "binary")),
                @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING, format = "binary")),
                @Content(mediaType = "application/zip", schema = @Schema(type = SchemaType.STRING, format = "binary")),
                @Content(mediaType = "application/pdf", schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    public Response export(long id, @RestQuery @DefaultValue("json") String format, @BeanParam PrintOptions options) {
        Pack pack = Pack.get(id);
        Response file = exports.export(pack, format, options);
        editor.noteExport(id, format);
        return file;
    }

    private Response accepted(long id) {
        return Response.accepted(read(id))
                .header(HttpHeaders.LOCATION, "/api/admin/packs/" + id)
                .build();
    }

    /** Holds either {@code sections}, or the fields of a single section. */
    record Order(
            @Nullable String title,
            @Nullable String description,
            @Nullable Long seed,
            @Nullable List<@Nullable Section> sections,
            @Nullable Kind kind,
            @Nullable Integer order,
            @Nullable Difficulty difficulty,
            @Nullable Integer count,
            @Nullable Symmetry symmetry,
            @Nullable Technique technique,
            @Nullable HolePattern pattern,

            @Schema(anyOf = {Double.class, String.class}) @Nullable
            Object ratio,

            @Nullable Boolean deep,
            @Nullable String rules) {
        List<@Nullable Section> allSections() {
            if (sections == null) {
                return List.of(
                        new Section(kind, order, difficulty, count, symmetry, technique, pattern, ratio, deep, rules));
            }
            if (Stream.of(kind, order, difficulty, count, symmetry, technique, pattern, ratio, deep, rules)
                    .anyMatch(Objects::nonNull)) {
                throw Problem.badRequest("Give either sections or the fields of one section, not both.");
            }
            return sections;
        }
    }

    /**
     * {@code done} and {@code count} measure the job's progress, whereas {@code size} is how many puzzles the pack
     * holds now.
     */
    record Progress(
            long id,
            String title,
            Pack.Status status,
            Pack.BuildState state,
            int done,
            int count,
            int size,
            @Nullable Long secondsLeft,
            @Nullable String waitingFor,
            @Nullable String failure) {}
}
