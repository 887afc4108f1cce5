package io.quasigrid.site.pack.editing;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.DepthTarget;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.core.player.PlayerPrincipal;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What the form shows under a section as it is edited. */
@Path("/api/admin/advice")
@RolesAllowed(PlayerPrincipal.ADMIN)
@Produces(MediaType.APPLICATION_JSON)
class AdviceApi {
    @GET
    @Operation(summary = "Why a section of the form cannot be made, or its curve or depth")
    public Advice advice(
            @RestQuery @DefaultValue("") String kind,
            @RestQuery @DefaultValue("") String order,
            @RestQuery @DefaultValue("") String difficulty,
            @RestQuery @DefaultValue("") String symmetry,
            @RestQuery @DefaultValue("") String technique,
            @RestQuery @DefaultValue("") String pattern,
            @RestQuery @DefaultValue("") String aim,
            @RestQuery @DefaultValue("") String ratio,
            @RestQuery @DefaultValue("") String depth) {
        try {
            PuzzleSpec spec = new SectionForm(
                            kind, order, difficulty, "1", symmetry, technique, pattern, aim, ratio, depth)
                    .parse()
                    .spec();
            return new Advice(
                    null,
                    spec.kind() == Kind.OPEN && !spec.deep() ? Curve.of(spec) : null,
                    spec.deep() ? describe(spec.depthTarget()) : null);
        } catch (Problem refusal) {
            return new Advice(refusal.detail(), null, null);
        }
    }

    private static String describe(DepthTarget target) {
        return "Each has at least " + Figures.counted(target.walls(), "wall") + " where the singles run out, and a"
                + " blind guesser finishes it at most " + Figures.odds(target.mostOdds())
                + " of the time. Each takes about a second to make.";
    }

    record Advice(
            @Nullable String refusal,
            @Nullable Curve curve,
            @Nullable String depth) {}
}
