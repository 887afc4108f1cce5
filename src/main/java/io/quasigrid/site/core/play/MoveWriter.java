package io.quasigrid.site.core.play;

import io.quasigrid.platform.database.GroupCommit;
import io.quasigrid.platform.database.HotSql;
import io.quasigrid.site.core.player.SignIns;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;

/**
 * The two statements that store a {@link Change}. Each updates the attempt and appends to its log, and matches only if the
 * attempt still has the version that the change builds on.
 */
@Singleton
final class MoveWriter {
    /**
     * A log of this size holds about 65,000 moves, far more than any game needs. The size is limited because replays
     * and hints read a whole log.
     */
    private static final int MAX_LOG_BYTES = 2 << 20;

    /** Several groups may be written at once, so that a connection which hangs holds up only its own group. */
    private static final int GROUPS_AT_ONCE = 3;

    private static final String WRITE_ONE = """
            WITH saved AS (
                UPDATE attempt SET version = version + 1, entries = ?, notes = ?, tints = ?, active_millis = ?,
                                   solved_at = ?, log_bytes = log_bytes + ?
                WHERE id = ? AND version = ? AND log_bytes < ? RETURNING id, version)
            INSERT INTO move_batch (attempt_id, version, saved_at, moves) SELECT id, version, ?, ? FROM saved""";

    /**
     * This statement skips any attempt that is locked, so a group never waits for one player and never deadlocks. Each
     * array is wrapped in a subquery to hide its length from the planner, which would otherwise plan every group anew.
     */
    private static final String WRITE_GROUP = """
            WITH locked AS MATERIALIZED (
                SELECT sent.*
                FROM unnest((SELECT ?::bigint[]), (SELECT ?::integer[]), (SELECT ?::bytea[]), (SELECT ?::bytea[]),
                            (SELECT ?::bytea[]), (SELECT ?::bigint[]), (SELECT ?::text[]), (SELECT ?::text[]),
                            (SELECT ?::bytea[])) WITH ORDINALITY
                     AS sent (id, version, entries, notes, tints, active_millis, saved_at, moves, token_hash, position)
                CROSS JOIN LATERAL (
                    SELECT player_id FROM attempt WHERE id = sent.id AND version = sent.version AND log_bytes < ?
                    FOR NO KEY UPDATE SKIP LOCKED) current
                WHERE current.player_id = %s),
            saved AS (
                UPDATE attempt a SET version = a.version + 1, entries = l.entries, notes = l.notes, tints = l.tints,
                                     active_millis = l.active_millis, log_bytes = a.log_bytes + length(l.moves)
                FROM locked l WHERE a.id = l.id RETURNING a.id, a.version, l.saved_at, l.moves, l.position),
            logged AS (
                INSERT INTO move_batch (attempt_id, version, saved_at, moves)
                SELECT id, version, saved_at::timestamptz, moves FROM saved)
            SELECT position - 1 FROM saved""".formatted(SignIns.holderOf("sent.token_hash"));

    private final HotSql sql;
    private final MoveLog log;
    private final SignIns signIns;
    private final ScheduledExecutorService threads =
            Executors.newScheduledThreadPool(GROUPS_AT_ONCE, task -> new Thread(task, "move-writer"));
    private final GroupCommit<SignedChange> groups = new GroupCommit<>(threads, System::nanoTime, this::writeGroup);

    MoveWriter(HotSql sql, MoveLog log, SignIns signIns) {
        this.sql = sql;
        this.log = log;
        this.signIns = signIns;
    }

    /**
     * Stores the change, in the current transaction if there is one. Returns false if the version is stale or the log
     * is full.
     */
    boolean write(Change change) {
        return writeOne(change, MAX_LOG_BYTES);
    }

    boolean writeEvenToAFullLog(Change change) {
        return writeOne(change, Integer.MAX_VALUE);
    }

    /**
     * Queues a change for the next group commit, without blocking. The change must not solve the puzzle. The result is
     * false in the same cases as for {@link #write}, and also if the attempt is locked, if the token does not belong to
     * the attempt's player, or if the sign-in is due for renewal.
     */
    CompletableFuture<Boolean> writeInAGroup(Change change, byte[] tokenHash) {
        return groups.write(new SignedChange(change, tokenHash));
    }

    @PreDestroy
    void stop() {
        threads.shutdown();
    }

    private boolean writeOne(Change change, int logLimit) {
        String logged = log.encode(change.moves());
        Board board = change.to();
        return sql.update(
                        WRITE_ONE,
                        board.entries().toBytes(),
                        board.notesToBytes(),
                        board.tints().toBytes(),
                        change.activeMillis(),
                        change.solves() ? change.at() : null,
                        logged.length(),
                        change.from().id(),
                        change.from().version(),
                        logLimit,
                        change.at(),
                        logged)
                == 1;
    }

    /** Returns the indexes of the changes that were stored. If two changes are for one attempt, only one is stored. */
    Set<Integer> writeGroup(List<SignedChange> group) {
        List<Change> changes = group.stream().map(SignedChange::change).toList();
        return Set.copyOf(sql.select(
                WRITE_GROUP,
                row -> row.getInt(1),
                changes.stream().mapToLong(change -> change.from().id()).toArray(),
                changes.stream().mapToInt(change -> change.from().version()).toArray(),
                changes.stream().map(change -> change.to().entries().toBytes()).toArray(byte[][]::new),
                changes.stream().map(change -> change.to().notesToBytes()).toArray(byte[][]::new),
                changes.stream().map(change -> change.to().tints().toBytes()).toArray(byte[][]::new),
                changes.stream().mapToLong(Change::activeMillis).toArray(),
                changes.stream().map(change -> change.at().toString()).toArray(String[]::new),
                changes.stream().map(change -> log.encode(change.moves())).toArray(String[]::new),
                group.stream().map(SignedChange::tokenHash).toArray(byte[][]::new),
                MAX_LOG_BYTES,
                signIns.renewalCutoff()));
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record SignedChange(Change change, byte[] tokenHash) {}
}
