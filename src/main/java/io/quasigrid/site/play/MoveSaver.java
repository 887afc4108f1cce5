package io.quasigrid.site.play;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.platform.database.HotSql;
import io.quasigrid.platform.web.Problem;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

/** Saves a batch of moves exactly once, and decides when a puzzle is solved. */
@Singleton
final class MoveSaver {
    private static final int MAX_MOVES = 2000;
    /** Some 65,000 moves, far beyond any game. Replays and hints read a whole log, so it must be bounded. */
    private static final int MAX_LOG_BYTES = 2 << 20;

    private static final int NO_LIMIT = Integer.MAX_VALUE;

    /** One statement, so one round trip and one commit. The version in the WHERE settles every race. */
    private static final String SAVE = """
            WITH saved AS (
                UPDATE attempt SET version = version + 1, entries = ?, notes = ?, active_millis = ?, solved_at = ?,
                                   log_bytes = log_bytes + ?
                WHERE id = ? AND version = ? AND log_bytes < ? RETURNING id, version)
            INSERT INTO move_batch (attempt_id, version, saved_at, moves) SELECT id, version, ?, ? FROM saved""";

    private final HotSql sql;
    private final Attempts attempts;
    private final MoveLog log;
    private final Clock clock;
    private final Event<AttemptSolved> solves;
    private final Counter savedMoves;

    MoveSaver(
            HotSql sql,
            Attempts attempts,
            MoveLog log,
            Clock clock,
            Event<AttemptSolved> solves,
            MeterRegistry meters) {
        this.sql = sql;
        this.attempts = attempts;
        this.log = log;
        this.clock = clock;
        this.solves = solves;
        this.savedMoves = meters.counter("quasigrid.moves.saved");
    }

    /** Returns only after the commit. */
    Receipt save(long attemptId, int version, List<Move> moves, long activeMillis) {
        Attempt attempt = attempts.own(attemptId);
        if (moves.isEmpty() || moves.size() > MAX_MOVES) {
            throw Problem.badRequest("A batch holds 1 to " + MAX_MOVES + " moves, not " + moves.size() + ".");
        }
        Board board = attempt.board().after(moves);
        if (attempt.solved() || attempt.version() != version) {
            return repeatedOrStale(attempt, version, moves);
        }

        Instant now = clock.instant();
        long elapsed = attempt.elapsedMillis(now);
        Change change = new Change(
                attempt, board, moves, now, Math.max(attempt.activeMillis(), Math.min(activeMillis, elapsed)));
        boolean solved = board.isSolved();
        if (!(solved ? finish(change) : write(change, false, MAX_LOG_BYTES))) {
            return repeatedOrStale(attempts.own(attemptId), version, moves);
        }
        savedMoves.increment(moves.size());
        return new Receipt(version + 1, Attempt.statusOf(solved), elapsed);
    }

    /**
     * Adds moves that do not solve it to an attempt that the caller's transaction has locked. Even a full log takes them:
     * its player can no longer erase, so merges soon have nothing left to add.
     */
    void append(Attempt attempt, List<Move> moves) {
        Change change =
                new Change(attempt, attempt.board().after(moves), moves, clock.instant(), attempt.activeMillis());
        if (!moves.isEmpty() && !write(change, false, NO_LIMIT)) {
            throw new IllegalStateException("Attempt " + attempt.id() + " changed while it was locked.");
        }
    }

    private boolean finish(Change change) {
        return QuarkusTransaction.requiringNew().call(() -> {
            // Even a full log takes the move that wins.
            boolean won = write(change, true, NO_LIMIT);
            if (won) {
                // Read again under the row's lock, so that a hint taken a moment ago counts.
                solves.fire(new AttemptSolved(attempts.find(change.from().id()).orElseThrow(), change.at()));
            }
            return won;
        });
    }

    private boolean write(Change change, boolean solved, int logLimit) {
        String logged = log.encode(change.moves());
        return sql.update(
                        SAVE,
                        change.to().entries().toBytes(),
                        change.to().notesToBytes(),
                        change.activeMillis(),
                        solved ? change.at() : null,
                        logged.length(),
                        change.from().id(),
                        change.from().version(),
                        logLimit,
                        change.at(),
                        logged)
                == 1;
    }

    /** A client that never heard the answer sends its batch again, and hears it now. */
    private Receipt repeatedOrStale(Attempt current, int version, List<Move> moves) {
        Instant now = clock.instant();
        if (current.version() - 1 == version && log.made(current.id(), current.version(), moves)) {
            return new Receipt(current.version(), current.status(), current.elapsedMillis(now));
        }
        if (!current.solved() && current.version() == version) {
            throw Problem.badRequest(
                    "This attempt has stored all the moves it can. Only a batch that solves it is accepted.");
        }
        String reason = current.solved()
                ? "This puzzle is already solved."
                : "The board is at version " + current.version() + ", not " + version + ".";
        throw Problem.conflict(reason).with(AttemptView.of(current, now));
    }

    record Receipt(int version, String status, long elapsedMillis) {}

    private record Change(Attempt from, Board to, List<Move> moves, Instant at, long activeMillis) {}
}
