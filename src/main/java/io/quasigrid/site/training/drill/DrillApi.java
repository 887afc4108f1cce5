package io.quasigrid.site.training.drill;

import io.quasigrid.engine.drill.Exercise;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.ClueView;
import io.quasigrid.site.core.player.Guests;
import io.quasigrid.site.core.player.Viewer;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/drills")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
class DrillApi {
    private static final Limit REQUESTS = new Limit(Message.of("drill.tooMany"), 240, Duration.ofMinutes(1));

    private final Drills drills;
    private final Guests guests;
    private final Viewer viewer;
    private final RateLimits limits;

    DrillApi(Drills drills, Guests guests, Viewer viewer, RateLimits limits) {
        this.drills = drills;
        this.guests = guests;
        this.viewer = viewer;
        this.limits = limits;
    }

    @POST
    @Operation(summary = "The caller's next drill, of one technique or of the most needed; a stranger becomes a guest")
    public DrillView next(@Nullable DrillRequest body) {
        Optional<NamedTechnique> technique = Optional.ofNullable(
                        Problem.requiredBody(body).technique())
                .map(slug -> Drills.technique(slug)
                        .orElseThrow(() -> Problem.badRequest(Message.of("drill.unknownTechnique"))));
        long playerId = guests.currentOrNew().id();
        limits.per(REQUESTS, playerId);
        return DrillView.of(
                technique.map(chosen -> drills.next(playerId, chosen)).orElseGet(() -> drills.mostNeeded(playerId)));
    }

    @POST
    @Path("/{id}/answers")
    @Operation(summary = "Places a symbol, crosses out a note or gives up, and gets the verdict and the explanation")
    public Drills.Outcome answer(long id, @Nullable DrillAnswer body) {
        long playerId = viewer.require().id();
        limits.per(REQUESTS, playerId);
        return drills.answer(playerId, drills.own(playerId, id), Problem.requiredBody(body));
    }

    record DrillRequest(@Nullable String technique) {}

    @SuppressWarnings("ArrayRecordComponent") // It is only written as JSON.
    record DrillView(
            long id,
            String technique,
            Message title,
            boolean places,
            boolean returning,
            int[][] grid,
            List<List<List<Integer>>> notes,
            @Nullable ClueView clueView) {

        static DrillView of(DealtDrill dealt) {
            Exercise drill = dealt.drill();
            return new DrillView(
                    dealt.id(),
                    drill.technique().slug(),
                    drill.technique().titleMessage(),
                    drill.places(),
                    dealt.repetition() > 0,
                    drill.position().board().toRows(),
                    drill.position().notes(),
                    ClueView.of(drill.clues()));
        }
    }
}
