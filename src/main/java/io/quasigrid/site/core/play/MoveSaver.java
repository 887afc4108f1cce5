package io.quasigrid.site.core.play;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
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
     * Saves a batch that builds on the {@code remembered} attempt and does not solve it, with no read and no blocking. The
     * result is empty if nothing was saved, and then {@link #save} must try.
     */
    CompletableFuture<Optional<Receipt>> saveInAGroup(Attempt remembered, byte[] tokenHash, Batch batch) {
        if (remembered.version() == batch.version()) {
            Change change = changeOf(remembered, batch);
            if (!change.to().isSolved()) {
                return writer.writeInAGroup(change, tokenHash)
                        .thenApply(written -> written ? Optional.of(acknowledge(change, tokenHash)) : Optional.empty());
            }
        }
        return CompletableFuture.completedFuture(Optional.empty());
    }

    /** Reads the sign-in and the attempt, and returns only after the commit. */
    Receipt save(long attemptId, byte[] tokenHash, Batch batch) {
        Attempt attempt = attempts.own(attemptId);
        Change change = changeOf(attempt, batch);
        if (attempt.solved() || attempt.version() != batch.version()) {
            return repeatedOrStale(attempt, batch.version(), batch.moves());
        }
        if (!(change.to().isSolved() ? finish(change) : writer.write(change))) {
            return repeatedOrStale(attempts.own(attemptId), batch.version(), batch.moves());
        }
        return acknowledge(change, tokenHash);
    }

    /**
     * Adds moves that do not solve it to an attempt that the caller's transaction has locked. The limit on the log's
     * size does not apply. A player with a full log cannot erase, so repeated merges can add only a bounded amount.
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
        long active = Math.max(attempt.activeMillis(), Math.min(batch.activeMillis(), attempt.elapsedMillis(now)));
        return new Change(attempt, attempt.board().after(moves), moves, now, active);
    }

    private Receipt acknowledge(Change saved, byte[] tokenHash) {
        boolean solved = saved.to().isSolved();
        Attempt before = saved.from();
        savedMoves.increment(saved.moves().size());
        saves.fire(new MovesSaved(before));
        if (!solved) {
            recent.put(tokenHash, before.next(saved.to(), saved.activeMillis()));
        }
        return new Receipt(before.version() + 1, Attempt.statusOf(solved), before.elapsedMillis(saved.at()));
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
     * A client that missed the response sends the same batch again, and gets the same receipt. Anything else is
     * refused.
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
