package io.quasigrid.site.training.sprint;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.site.core.player.Guests;
import io.quasigrid.site.core.player.Viewer;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/sprints")
@Produces(MediaType.APPLICATION_JSON)
class SprintApi {
    private static final Limit STARTS = new Limit(Message.of("sprint.tooMany.starts"), 60, Duration.ofMinutes(10));
    private static final Limit ANSWERS = new Limit(Message.of("sprint.tooMany.answers"), 600, Duration.ofMinutes(1));

    private final Sprints sprints;
    private final Guests guests;
    private final Viewer viewer;
    private final RateLimits limits;

    SprintApi(Sprints sprints, Guests guests, Viewer viewer, RateLimits limits) {
        this.sprints = sprints;
        this.guests = guests;
        this.viewer = viewer;
        this.limits = limits;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(summary = "Starts a sprint, and its clock unless it is untimed; a stranger becomes a guest")
    public SprintView start(@Nullable NewSprint body) {
        boolean timed = body == null || !Boolean.TRUE.equals(body.untimed());
        long playerId = guests.currentOrNew().id();
        limits.per(STARTS, playerId);
        return sprints.start(playerId, timed);
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "The present state of one of the caller's sprints")
    public SprintView read(long id) {
        return sprints.viewOf(sprints.own(viewer.require().id(), id));
    }

    @POST
    @Path("/{id}/answers")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Answers the open question, and gets the next; sending it again does no harm")
    public SprintView answer(long id, Sprints.@Nullable Answer body) {
        return sprints.answer(limitedPlayer(), id, body);
    }

    /** The body is unused. It is parsed so that a malformed request ends nothing. */
    @POST
    @Path("/{id}/end")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Ends a sprint early, with the score that it has")
    public SprintView end(long id, @Nullable Map<String, Object> unusedBody) {
        return sprints.end(limitedPlayer(), id);
    }

    private long limitedPlayer() {
        long playerId = viewer.require().id();
        limits.per(ANSWERS, playerId);
        return playerId;
    }

    record NewSprint(@Nullable Boolean untimed) {}
}
