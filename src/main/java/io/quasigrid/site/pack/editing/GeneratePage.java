package io.quasigrid.site.pack.editing;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.web.Choices;
import io.quasigrid.platform.web.Forms;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.book.PrintOptions;
import io.quasigrid.site.pack.making.PackMaker;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The named choices of pack, and the form that generates one. Sections are added and removed by submitting it, so it needs no script. */
@Path("/admin/packs/new")
@RolesAllowed(PlayerPrincipal.ADMIN)
@Produces(MediaType.TEXT_HTML)
class GeneratePage {
    private final PackMaker maker;
    private final PackEditor editor;

    GeneratePage(PackMaker maker, PackEditor editor) {
        this.editor = editor;
        this.maker = maker;
    }

    @GET
    public TemplateInstance show(@RestQuery @DefaultValue("") String start) {
        return Choices.find(Preset.values(), start)
                .map(preset -> Templates.generate(preset.form(), null))
                .orElseGet(() -> Templates.presets(List.of(Preset.values())));
    }

    @POST
    public Response submit(
            @RestForm @DefaultValue("") String start,
            @RestForm @DefaultValue("") String title,
            @RestForm @DefaultValue("") String description,
            @RestForm @DefaultValue("") String seed,
            @RestForm @Nullable String add,
            @RestForm @Nullable Integer remove,
            @BeanParam Columns columns) {
        Preset preset = Choices.find(Preset.values(), start).orElse(Preset.CUSTOM);
        PackForm form = new PackForm(preset, title, description, seed, columns.sections());
        if (add != null || remove != null) {
            return Response.ok(
                            Templates.generate(remove == null ? form.withAnotherSection() : form.without(remove), null))
                    .build();
        }
        return Forms.handle(
                () -> {
                    long id =
                            maker.generate(PackText.parse(title, description), form.parseSections(), form.parseSeed());
                    if (preset == Preset.WORKSHEET) {
                        editor.savePrintOptions(id, PrintOptions.of(Map.of("layout", "worksheet", "paper", "a4")));
                    }
                    return Redirects.to("/admin/packs/" + id);
                },
                error -> Templates.generate(form, error));
    }

    /** Each field of a section comes once for every section. Public only because Quarkus instantiates it. */
    public record Columns(
            @RestForm List<String> kind,
            @RestForm List<String> order,
            @RestForm List<String> difficulty,
            @RestForm List<String> count,
            @RestForm List<String> symmetry,
            @RestForm List<String> technique,
            @RestForm List<String> pattern,
            @RestForm List<String> aim,
            @RestForm List<String> ratio,
            @RestForm List<String> depth,
            @RestForm List<String> rules) {
        private static final int MAX_SHOWN = 50;

        List<SectionForm> sections() {
            return IntStream.range(0, Math.max(1, Math.min(MAX_SHOWN, kind.size())))
                    .mapToObj(index -> new SectionForm(
                            at(kind, index),
                            at(order, index),
                            at(difficulty, index),
                            at(count, index),
                            at(symmetry, index),
                            at(technique, index),
                            at(pattern, index),
                            at(aim, index),
                            at(ratio, index),
                            at(depth, index),
                            at(rules, index)))
                    .toList();
        }

        private static String at(List<String> column, int index) {
            return index < column.size() ? column.get(index) : "";
        }
    }
}
