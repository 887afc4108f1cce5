package io.quasigrid.site.play;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.database.HotSql;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.player.SignIns;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Saves a batch of moves exactly once, and decides when a puzzle is solved. */
@Singleton
final class MoveSaver {
    private static final int MAX_MOVES = 2000;
    /** Some 65,000 moves, far beyond any game. Replays and hints read a whole log, so it must be bounded. */
    private static final int MAX_LOG_BYTES = 2 << 20;

    private static final int NO_LIMIT = Integer.MAX_VALUE;

    /** One statement, so one round trip and one commit. The version in the WHERE clause is an optimistic lock. */
    private static final String SAVE_WHERE = """
            WITH saved AS (
                UPDATE attempt SET version = version + 1, entries = ?, notes = ?, tints = ?, active_millis = ?,
                                   solved_at = ?, log_bytes = log_bytes + ?
                WHERE id = ? AND version = ? AND log_bytes < ? %s RETURNING id, version)
            INSERT INTO move_batch (attempt_id, version, saved_at, moves) SELECT id, version, ?, ? FROM saved""";

    private static final String SAVE = SAVE_WHERE.formatted("");
    private static final String SAVE_IF_SIGNED_IN = SAVE_WHERE.formatted("AND player_id = " + SignIns.HOLDER);

    private final HotSql sql;
    private final Attempts attempts;
    private final RecentAttempts recent;
    private final SignIns signIns;
    private final MoveLog log;
    private final Clock clock;
    private final Event<AttemptSolved> solves;
    private final Event<MovesSaved> saves;
    private final Counter savedMoves;

    MoveSaver(
            HotSql sql,
            Attempts attempts,
            RecentAttempts recent,
            SignIns signIns,
            MoveLog log,
            Clock clock,
            Event<AttemptSolved> solves,
            Event<MovesSaved> saves,
            MeterRegistry meters) {
        this.sql = sql;
        this.attempts = attempts;
        this.recent = recent;
        this.signIns = signIns;
        this.log = log;
        this.clock = clock;
        this.solves = solves;
        this.saves = saves;
        this.savedMoves = meters.counter("quasigrid.moves.saved");
    }

    /**
     * Returns only after the commit. A batch that builds on the {@code remembered} attempt, and does not solve it, takes a
     * single statement. If that matches no row, the sign-in and the attempt are read to find out why.
     */
    Receipt save(long attemptId, @Nullable Attempt remembered, int version, List<Move> moves, long activeMillis) {
        if (remembered != null && remembered.version() == version) {
            Change change = changeOf(remembered, moves, activeMillis);
            if (!change.to().isSolved() && writeIfSignedIn(change)) {
                return acknowledge(change, false);
            }
        }

        Attempt attempt = attempts.own(attemptId);
        Change change = changeOf(attempt, moves, activeMillis);
        if (attempt.solved() || attempt.version() != version) {
            return repeatedOrStale(attempt, version, moves);
        }
        boolean solved = change.to().isSolved();
        if (!(solved ? finish(change) : write(change, false, MAX_LOG_BYTES))) {
            return repeatedOrStale(attempts.own(attemptId), version, moves);
        }
        return acknowledge(change, solved);
    }

    /**
     * Adds moves that do not solve it to an attempt that the caller's transaction has locked. The limit on the log's
     * size does not apply. A player with a full log cannot erase, so repeated merges can add only a bounded amount.
     */
    void append(Attempt attempt, List<Move> moves) {
        Change change =
                new Change(attempt, attempt.board().after(moves), moves, clock.instant(), attempt.activeMillis());
        if (!moves.isEmpty() && !write(change, false, NO_LIMIT)) {
            throw new IllegalStateException("Attempt " + attempt.id() + " changed while it was locked.");
        }
    }

    private Change changeOf(Attempt attempt, List<Move> moves, long activeMillis) {
        if (moves.isEmpty() || moves.size() > MAX_MOVES) {
            throw Problem.badRequest(Message.of("attempt.batchSize")
                    .with("most", Integer.toString(MAX_MOVES))
                    .with("count", Integer.toString(moves.size())));
        }
        Instant now = clock.instant();
        long active = Math.max(attempt.activeMillis(), Math.min(activeMillis, attempt.elapsedMillis(now)));
        return new Change(attempt, attempt.board().after(moves), moves, now, active);
    }

    private Receipt acknowledge(Change saved, boolean solved) {
        Attempt before = saved.from();
        savedMoves.increment(saved.moves().size());
        saves.fire(new MovesSaved(before));
        if (!solved) {
            recent.put(before.next(saved.to(), saved.activeMillis()));
        }
        return new Receipt(before.version() + 1, Attempt.statusOf(solved), before.elapsedMillis(saved.at()));
    }

    private boolean finish(Change change) {
        return QuarkusTransaction.requiringNew().call(() -> {
            // The finishing move is saved even if the log is full.
            boolean won = write(change, true, NO_LIMIT);
            if (won) {
                // Read again under the row's lock, so that a hint taken a moment ago counts.
                solves.fire(new AttemptSolved(attempts.find(change.from().id()).orElseThrow(), change.at()));
            }
            return won;
        });
    }

    private boolean write(Change change, boolean solved, int logLimit) {
        return execute(SAVE, change, solved, List.of(logLimit));
    }

    private boolean writeIfSignedIn(Change change) {
        byte[] tokenHash = signIns.currentTokenHash().orElseThrow();
        return execute(SAVE_IF_SIGNED_IN, change, false, List.of(MAX_LOG_BYTES, tokenHash, signIns.renewalCutoff()));
    }

    /** {@code conditions} are the statement's arguments after the version. */
    private boolean execute(String statement, Change change, boolean solved, List<Object> conditions) {
        String logged = log.encode(change.moves());
        List<@Nullable Object> arguments = new ArrayList<>();
        arguments.add(change.to().entries().toBytes());
        arguments.add(change.to().notesToBytes());
        arguments.add(change.to().tints().toBytes());
        arguments.add(change.activeMillis());
        arguments.add(solved ? change.at() : null);
        arguments.addAll(
                List.of(logged.length(), change.from().id(), change.from().version()));
        arguments.addAll(conditions);
        arguments.addAll(List.of(change.at(), logged));
        return sql.update(statement, arguments.toArray()) == 1;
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

    private record Change(Attempt from, Board to, List<Move> moves, Instant at, long activeMillis) {}
}
