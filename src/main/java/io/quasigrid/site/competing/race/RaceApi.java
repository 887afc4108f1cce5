package io.quasigrid.site.competing.race;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Level;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Some of these routes do not use their body. They parse it all the same, so that a malformed request changes nothing.
 */
@Path("/api/races")
@Produces(MediaType.APPLICATION_JSON)
class RaceApi {
    private static final int MAX_STREAM_SECONDS = 3600;
    private static final Limit STREAMS = new Limit(Message.of("race.tooMany.streams"), 1200, Duration.ofMinutes(1));

    private final Races races;
    private final RaceStreams streams;
    private final RateLimits limits;
    private final Clock clock;

    RaceApi(Races races, RaceStreams streams, RateLimits limits, Clock clock) {
        this.races = races;
        this.streams = streams;
        this.limits = limits;
        this.clock = clock;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(summary = "Opens a room, with the caller as its host; a stranger becomes a guest")
    public RaceView create(@Nullable NewRace body) {
        NewRace race = Problem.requiredBody(body);
        return races.create(
                new Level(
                        Objects.requireNonNullElse(race.kind(), Kind.LOGIC),
                        Problem.required(race.difficulty(), Message.of("race.needs.difficulty")),
                        Problem.required(race.order(), Message.of("race.needs.order")),
                        Level.gameNamed(race.rules()).name()),
                race.name());
    }

    @GET
    @Path("{id}")
    @Operation(summary = "The room's state and standings")
    public RaceView read(String id) {
        return RaceView.of(races.visit(id), races.viewerId(), clock.instant());
    }

    @GET
    @Path("{id}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @ResponseHeader(name = "X-Accel-Buffering", value = "no")
    @Blocking
    @Operation(summary = "The same document as server-sent events: at once, on every change, and every ten seconds")
    @APIResponse(
            responseCode = "200",
            description =
                    "The data of each event is the whole race as JSON, so a client that reconnects misses nothing.",
            content =
                    @Content(
                            mediaType = MediaType.SERVER_SENT_EVENTS,
                            schema = @Schema(implementation = RaceView.class)))
    public Multi<String> events(String id, @RestQuery @DefaultValue("" + MAX_STREAM_SECONDS) int seconds) {
        if (seconds < 0 || seconds > MAX_STREAM_SECONDS) {
            throw Problem.badRequest(Message.of("race.badStreamLength")
                    .with("most", Integer.toString(MAX_STREAM_SECONDS))
                    .with("seconds", Integer.toString(seconds)));
        }
        limits.perAddress(STREAMS);
        return streams.open(races.visit(id), races.viewerId(), Duration.ofSeconds(seconds));
    }

    @POST
    @Path("{id}/join")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Joins the room; a stranger becomes a guest")
    public RaceView join(String id, @Nullable Joining body) {
        return races.join(id, body == null ? null : body.name());
    }

    @POST
    @Path("{id}/leave")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Leaves the room, so that no round waits for the caller")
    public RaceView leave(String id, @Nullable Map<String, Object> unusedBody) {
        return races.leave(id);
    }

    @POST
    @Path("{id}/remove")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Removes a player, who cannot join again; for the host, between rounds")
    public RaceView remove(String id, @Nullable Removal body) {
        return races.remove(id, Problem.requiredBody(body).seat());
    }

    @POST
    @Path("{id}/start")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Starts the first countdown; for the host")
    public RaceView start(String id, @Nullable Map<String, Object> unusedBody) {
        return races.start(id, RaceState.WAITING);
    }

    @POST
    @Path("{id}/end")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Ends the round before all have finished; for the host")
    public RaceView end(String id, @Nullable Map<String, Object> unusedBody) {
        return races.end(id);
    }

    @POST
    @Path("{id}/rematch")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Starts the countdown of the next round; for the host")
    public RaceView rematch(String id, @Nullable Map<String, Object> unusedBody) {
        return races.start(id, RaceState.FINISHED);
    }

    record NewRace(
            @Nullable String rules,
            @Nullable Kind kind,
            @Nullable Integer order,
            @Nullable Difficulty difficulty,
            @Nullable String name) {}

    record Removal(@Nullable Integer seat) {}

    record Joining(@Nullable String name) {}
}
