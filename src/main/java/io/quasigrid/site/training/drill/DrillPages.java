package io.quasigrid.site.training.drill;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.drill.GameDrill;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.core.player.Viewer;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.Cache;
import org.jspecify.annotations.Nullable;

@Path("/drills")
@Produces(MediaType.TEXT_HTML)
@Blocking
class DrillPages {
    private final Strengths strengths;
    private final DrillLog log;
    private final Viewer viewer;

    DrillPages(Strengths strengths, DrillLog log, Viewer viewer) {
        this.strengths = strengths;
        this.log = log;
        this.viewer = viewer;
    }

    /** Not stored, so that the Back button after some drills shows their effect. */
    @GET
    @Cache(noStore = true)
    public TemplateInstance index() {
        List<Strength> all = viewersStrengths();
        int missesDue =
                viewer.principal().map(player -> log.missesDue(player.id())).orElse(0);
        return Templates.index(
                all,
                Strengths.weakest(all),
                missesDue,
                GameDrill.techniques().stream()
                        .map(technique -> new OfGame(Games.owning(technique), technique))
                        .toList());
    }

    @GET
    @Path("/weakest")
    public Response weakest() {
        return Redirects.to("/drills/" + Strengths.weakest(viewersStrengths()).slug());
    }

    /** Misses are of any game, and some games need numbers. */
    @GET
    @Path("/misses")
    public TemplateInstance misses() {
        return Templates.drill(null, true);
    }

    @GET
    @Path("/{slug}")
    public TemplateInstance technique(String slug) {
        NamedTechnique technique =
                Drills.technique(slug).orElseThrow(() -> Problem.notFound(Message.of("drill.unknownTechnique")));
        return Templates.drill(technique, Games.owning(technique).needsNumbers());
    }

    private List<Strength> viewersStrengths() {
        return viewer.principal().map(player -> strengths.of(player.id())).orElseGet(Strengths::ofStranger);
    }

    record OfGame(Game game, NamedTechnique technique) {}

    @CheckedTemplate(basePath = "training/drill")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance index(
                List<Strength> strengths, Technique weakest, int missesDue, List<OfGame> ofGames);

        static native TemplateInstance drill(@Nullable NamedTechnique technique, boolean numbersOnly);
    }
}
