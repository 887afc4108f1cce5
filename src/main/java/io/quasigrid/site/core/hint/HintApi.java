package io.quasigrid.site.core.hint;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.play.Attempts;
import jakarta.enterprise.event.Event;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
class HintApi {
    private static final Limit HELP = new Limit(Message.of("help.tooMany"), 240, Duration.ofMinutes(1));

    private final Attempts attempts;
    private final HintService hints;
    private final RateLimits limits;
    private final Event<HelpRequested> requests;

    HintApi(Attempts attempts, HintService hints, RateLimits limits, Event<HelpRequested> requests) {
        this.attempts = attempts;
        this.hints = hints;
        this.limits = limits;
        this.requests = requests;
    }

    /** The body is unused. It is parsed so that a malformed request is not counted as help. */
    @POST
    @Path("/attempts/{id}/check")
    @Operation(summary = "Whether the saved board can still be finished; a yes or a no makes the attempt assisted")
    public Verdict check(long id, @Nullable Map<String, Object> unusedBody) {
        return hints.check(unsolved(id));
    }

    @POST
    @Path("/attempts/{id}/hint")
    @Operation(summary = "One stage of a hint for the saved board: where to look, why, or the move")
    public HintView hint(long id, @Nullable HintRequest body) {
        HintRequest request = Problem.requiredBody(body);
        int stage = Problem.required(request.stage(), Message.of("help.needsStage"));
        if (stage < 1 || stage > 3) {
            throw Problem.badRequest(Message.of("help.badStage").with("stage", Integer.toString(stage)));
        }
        return hints.hint(unsolved(id), Boolean.TRUE.equals(request.oneStep()))
                .map(hint -> HintView.of(hint, stage))
                .orElseGet(() -> HintView.unknown(stage));
    }

    private Attempt unsolved(long id) {
        Attempt attempt = attempts.own(id);
        limits.per(HELP, attempt.playerId());
        if (attempt.solved()) {
            throw Problem.conflict(Message.of("help.alreadySolved"));
        }
        requests.fire(new HelpRequested(attempt));
        return attempt;
    }

    record HintRequest(@Nullable Integer stage, @Nullable Boolean oneStep) {}
}
