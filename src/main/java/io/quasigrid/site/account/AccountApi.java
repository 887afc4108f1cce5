package io.quasigrid.site.account;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.player.PersonalData;
import io.quasigrid.site.core.player.Player;
import io.quasigrid.site.core.player.Players;
import io.quasigrid.site.core.player.SignIns;
import io.quasigrid.site.core.player.Viewer;
import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.media.SchemaProperty;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
class AccountApi {
    private static final Limit DOWNLOADS = new Limit(Message.of("account.tooMany.downloads"), 10, Duration.ofHours(1));

    private final Accounts accounts;
    private final SignIns signIns;
    private final Players players;
    private final Viewer viewer;
    private final RateLimits limits;
    private final List<PersonalData> personalData;

    AccountApi(
            Accounts accounts,
            SignIns signIns,
            Players players,
            Viewer viewer,
            RateLimits limits,
            Instance<PersonalData> personalData) {
        this.accounts = accounts;
        this.signIns = signIns;
        this.players = players;
        this.viewer = viewer;
        this.limits = limits;
        // The sections are sorted because the order of beans can change from one build to the next.
        this.personalData = personalData.stream()
                .sorted(Comparator.comparing(PersonalData::section))
                .toList();
    }

    @POST
    @Path("/account")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(summary = "Registers, keeping the guest's progress, and gives a recovery code")
    public Accounts.Credentials register(@Nullable Login body) {
        Login login = Problem.requiredBody(body);
        return accounts.register(login.name(), login.password());
    }

    @GET
    @Path("/account")
    @Operation(summary = "The caller's name and settings")
    public Summary summary() {
        Player player = players.get(viewer.require().id());
        return new Summary(
                player.name, player.isRegistered(), player.admin, player.hidden, player.createdAt, player.language);
    }

    @GET
    @Path("/account/data")
    @Operation(summary = "Everything that the site stores about the caller")
    @APIResponse(
            responseCode = "200",
            description =
                    "A file to download. Besides player, it has a section for each feature that stores personal data.",
            content =
                    @Content(
                            schema =
                                    @Schema(
                                            type = SchemaType.OBJECT,
                                            properties =
                                                    @SchemaProperty(name = "player", implementation = Summary.class),
                                            additionalProperties = Schema.True.class)))
    public RestResponse<Map<String, Object>> download() {
        long id = viewer.require().id();
        limits.per(DOWNLOADS, id);
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("player", summary());
        personalData.forEach(part -> document.put(part.section(), part.of(id)));
        return RestResponse.ResponseBuilder.ok(document)
                .header("Content-Disposition", "attachment; filename=\"quasigrid-data.json\"")
                .build();
    }

    @POST
    @Path("/session")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Signs in, merging this device's guest progress into the account")
    public SignedIn signIn(@Nullable Login body) {
        Login login = Problem.requiredBody(body);
        return new SignedIn(accounts.signIn(login.name(), login.password()));
    }

    @DELETE
    @Path("/session")
    @Operation(summary = "Signs this device out")
    public void signOut() {
        signIns.end();
    }

    record Login(@Nullable String name, @Nullable String password) {}

    record SignedIn(String name) {}

    record Summary(
            String name,
            boolean registered,
            boolean admin,
            boolean hidden,
            Instant createdAt,
            @Nullable String language) {}
}
