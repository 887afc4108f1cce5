package io.quasigrid.site.core.play;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.puzzle.Origin;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Saves a batch of moves exactly once, and decides when a puzzle is solved. */
@Singleton
final class MoveSaver {
    private static final int MAX_MOVES = 2000;
    private final MoveWriter writer;
    private final Attempts attempts;
    private final RecentAttempts recent;
    private final MoveLog log;
    private final Clock clock;
    private final Event<AttemptSolved> solves;
    private final Event<MovesSaved> saves;
    private final Counter savedMoves;

    MoveSaver(
            MoveWriter writer,
            Attempts attempts,
            RecentAttempts recent,
            MoveLog log,
            Clock clock,
            Event<AttemptSolved> solves,
            Event<MovesSaved> saves,
            MeterRegistry meters) {
        this.writer = writer;
        this.attempts = attempts;
        this.recent = recent;
        this.log = log;
        this.clock = clock;
        this.solves = solves;
        this.saves = saves;
        this.savedMoves = meters.counter("quasigrid.moves.saved");
    }

    /**
     * Tries to save a batch in a group commit, without reading the database and without blocking. That works only if
     * the batch builds on the {@code remembered} attempt and does not solve it. If the result is empty, nothing was
     * saved, and the caller must use {@link #save} instead.
     */
    CompletableFuture<Optional<Receipt>> saveInAGroup(Attempt remembered, byte[] tokenHash, Batch batch) {
        if (remembered.version() == batch.version()) {
            Change change = changeOf(remembered, batch);
            if (!change.solves()) {
                return writer.writeInAGroup(change, tokenHash)
                        .thenApply(written -> written ? Optional.of(acknowledge(change, tokenHash)) : Optional.empty());
            }
        }
        return CompletableFuture.completedFuture(Optional.empty());
    }

    /** Saves a batch by itself, after reading the sign-in and the attempt. It blocks until the batch is committed. */
    Receipt save(long attemptId, byte[] tokenHash, Batch batch) {
        Attempt attempt = attempts.own(attemptId);
        Change change = changeOf(attempt, batch);
        if (attempt.solved() || attempt.version() != batch.version()) {
            return repeatedOrStale(attempt, batch.version(), batch.moves());
        }
        if (!(change.solves() ? finish(change) : writer.write(change))) {
            return repeatedOrStale(attempts.own(attemptId), batch.version(), batch.moves());
        }
        return acknowledge(change, tokenHash);
    }

    /**
     * Adds moves to an attempt that the caller's transaction has locked, as when a guest is merged into an account. The
     * moves must not solve the puzzle. The limit on the log's size does not apply here, yet the log stays bounded: a
     * player with a full log cannot erase, so repeated merges soon have nothing left to add.
     */
    void append(Attempt attempt, List<Move> moves) {
        Change change =
                new Change(attempt, attempt.board().after(moves), moves, clock.instant(), attempt.activeMillis());
        if (!moves.isEmpty() && !writer.writeEvenToAFullLog(change)) {
            throw new IllegalStateException("Attempt " + attempt.id() + " changed while it was locked.");
        }
    }

    private Change changeOf(Attempt attempt, Batch batch) {
        List<Move> moves = batch.moves();
        if (moves.isEmpty() || moves.size() > MAX_MOVES) {
            throw Problem.badRequest(Message.of("attempt.batchSize")
                    .with("most", Integer.toString(MAX_MOVES))
                    .with("count", Integer.toString(moves.size())));
        }
        Instant now = clock.instant();
        long elapsed = attempt.elapsedMillis(now);
        // Nothing pauses a race, and the profile must show the same time as the standings.
        long claimed = attempt.origin() == Origin.RACE ? elapsed : batch.activeMillis();
        long active = Math.max(attempt.activeMillis(), Math.min(claimed, elapsed));
        return new Change(attempt, attempt.board().after(moves), moves, now, active);
    }

    private Receipt acknowledge(Change saved, byte[] tokenHash) {
        Attempt before = saved.from();
        savedMoves.increment(saved.moves().size());
        saves.fire(new MovesSaved(before));
        if (!saved.solves()) {
            recent.put(tokenHash, before.next(saved.to(), saved.activeMillis()));
        }
        return new Receipt(before.version() + 1, Attempt.statusOf(saved.solves()), before.elapsedMillis(saved.at()));
    }

    private boolean finish(Change change) {
        return QuarkusTransaction.requiringNew().call(() -> {
            boolean won = writer.writeEvenToAFullLog(change);
            if (won) {
                // Read again under the row's lock, so that a hint taken a moment ago counts.
                solves.fire(new AttemptSolved(attempts.find(change.from().id()).orElseThrow(), change.at()));
            }
            return won;
        });
    }

    /**
     * Answers a batch that was not saved. If it repeats the last saved batch, its client missed the response and gets
     * the receipt again. Any other batch is refused.
     */
    private Receipt repeatedOrStale(Attempt current, int version, List<Move> moves) {
        Instant now = clock.instant();
        if (current.version() - 1 == version && log.made(current.id(), current.version(), moves)) {
            return new Receipt(current.version(), current.status(), current.elapsedMillis(now));
        }
        if (!current.solved() && current.version() == version) {
            throw Problem.badRequest(Message.of("attempt.logFull"));
        }
        Message reason = current.solved()
                ? Message.of("help.alreadySolved")
                : Message.of("attempt.staleVersion")
                        .with("current", Integer.toString(current.version()))
                        .with("sent", Integer.toString(version));
        throw Problem.conflict(reason).with(AttemptView.of(current, now));
    }

    record Receipt(int version, String status, long elapsedMillis) {}

    record Batch(int version, List<Move> moves, long activeMillis) {}
}
