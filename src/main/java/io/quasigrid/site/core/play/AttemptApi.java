package io.quasigrid.site.core.play;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.player.Guests;
import io.quasigrid.site.core.player.SignIns;
import io.quasigrid.site.core.player.Viewer;
import io.quasigrid.site.core.puzzle.PlacedPuzzle;
import io.quasigrid.site.core.puzzle.Puzzles;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;

@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
class AttemptApi {
    private static final Limit BATCHES = new Limit(Message.of("attempt.tooManyBatches"), 600, Duration.ofMinutes(1));

    private final Puzzles puzzles;
    private final Guests guests;
    private final Viewer viewer;
    private final SignIns signIns;
    private final Attempts attempts;
    private final MoveSaver saver;
    private final MoveWorkers workers;
    private final RecentAttempts recent;
    private final RateLimits limits;
    private final Clock clock;

    AttemptApi(
            Puzzles puzzles,
            Guests guests,
            Viewer viewer,
            SignIns signIns,
            Attempts attempts,
            MoveSaver saver,
            MoveWorkers workers,
            RecentAttempts recent,
            RateLimits limits,
            Clock clock) {
        this.puzzles = puzzles;
        this.guests = guests;
        this.viewer = viewer;
        this.signIns = signIns;
        this.attempts = attempts;
        this.saver = saver;
        this.workers = workers;
        this.recent = recent;
        this.limits = limits;
        this.clock = clock;
    }

    /** The body is unused. It is parsed so that a malformed request starts no clock. */
    @POST
    @Path("/puzzles/{id}/attempt")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Starts or resumes the caller's attempt; a stranger becomes a guest")
    public AttemptView start(long id, @Nullable Map<String, Object> unusedBody) {
        PlacedPuzzle puzzle = puzzles.visible(id);
        Attempt attempt = attempts.startOrResume(guests.currentOrNew().id(), puzzle);
        // The cache is keyed by the request's token, which a guest who was created just now has not sent yet.
        if (viewer.principal().isPresent() && !attempt.solved()) {
            recent.put(signIns.currentTokenHash().orElseThrow(), attempt);
        }
        return AttemptView.of(attempt, clock.instant());
    }

    @GET
    @Path("/puzzles/{id}/attempt")
    @Operation(summary = "The caller's attempt at a puzzle, if they have begun it; it starts no clock")
    public AttemptView resume(long id) {
        Attempt attempt = attempts.find(viewer.require().id(), id)
                .orElseThrow(() -> Problem.notFound(Message.of("attempt.notBegun")));
        return AttemptView.of(attempt, clock.instant());
    }

    @GET
    @Path("/attempts/{id}")
    @Operation(summary = "The present state of one of the caller's attempts")
    public AttemptView read(long id) {
        return AttemptView.of(attempts.own(id), clock.instant());
    }

    /**
     * This method runs on the event loop, so it must not block; moves that need blocking work go to {@link
     * MoveWorkers}. A batch is saved even if its sender closes the connection.
     */
    @POST
    @Path("/attempts/{id}/moves")
    @Consumes(MediaType.APPLICATION_JSON)
    @Cancellable(false)
    @Operation(summary = "Saves a batch of moves; a stale version gets 409 with the present state")
    public Uni<MoveSaver.Receipt> save(long id, @Nullable MoveBatch body) {
        byte[] tokenHash = signIns.currentTokenHash().orElseThrow(Viewer::refusalOfStranger);
        Attempt remembered = recent.take(tokenHash, id).orElse(null);
        if (remembered == null) {
            return workers.run(() -> {
                limits.per(BATCHES, viewer.require().id());
                return saver.save(id, tokenHash, checked(body));
            });
        }
        limits.per(BATCHES, remembered.playerId());
        MoveSaver.Batch batch = checked(body);
        // The rest must run on the request's own Vert.x context, because that holds the request's language.
        var grouped =
                Future.fromCompletionStage(saver.saveInAGroup(remembered, tokenHash, batch), Vertx.currentContext());
        return UniHelper.toUni(grouped)
                .chain(receipt -> receipt.isPresent()
                        ? Uni.createFrom().item(receipt.get())
                        : workers.run(() -> saver.save(id, tokenHash, batch)));
    }

    private static MoveSaver.Batch checked(@Nullable MoveBatch body) {
        MoveBatch batch = Problem.requiredBody(body);
        return new MoveSaver.Batch(
                Problem.required(batch.version(), Message.of("attempt.needsVersion")),
                Problem.required(batch.moves(), Message.of("attempt.needsMoves")),
                // A client that sends no active time is taken never to have paused. The saver caps this at the elapsed
                // time.
                Objects.requireNonNullElse(batch.activeMillis(), Long.MAX_VALUE));
    }

    record MoveBatch(
            @Nullable Integer version,
            @Nullable List<Move> moves,
            @Nullable Long activeMillis) {}
}
