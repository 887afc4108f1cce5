package io.quasigrid.site.core.play;

import io.quasigrid.platform.jobs.Job;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;

/**
 * Moves the batches of finished and idle attempts from their rows in move_batch to one row of compacted_log.
 *
 * <p>A log only grows at its end, so any reading of it is a prefix that may replace a shorter one. No transaction spans
 * the reading and the writing, and moves, merges and other nodes may go on meanwhile.
 */
@Singleton
final class MoveLogCompactor {
    static final Duration IDLE = Duration.ofHours(1);

    private static final Logger LOG = Logger.getLogger(MoveLogCompactor.class);
    private static final int ATTEMPTS_A_PAGE = 100;

    /** A run is cut short after this long, so that other jobs get their turn during a backlog, as after an upgrade. */
    private static final Duration LONGEST_RUN = Duration.ofSeconds(10);

    /** This query is a loose index scan: it reads one row of each attempt, and not all of the attempt's batches. */
    private static final String PAGE = """
            WITH RECURSIVE logged (id) AS (
                SELECT min(attempt_id) FROM move_batch WHERE attempt_id > :after
                UNION ALL
                SELECT (SELECT min(attempt_id) FROM move_batch WHERE attempt_id > logged.id)
                FROM logged WHERE id IS NOT NULL)
            SELECT a.id, a.solved_at IS NOT NULL OR (
                SELECT saved_at <= :idleSince FROM move_batch WHERE attempt_id = a.id ORDER BY version DESC LIMIT 1) AS due
            FROM (SELECT id FROM logged LIMIT :size) page JOIN attempt a USING (id) ORDER BY a.id""";

    /** A key-share lock never blocks a move. An attempt that is being merged or deleted is left for the next run. */
    private static final String STORE = """
            WITH stored AS (
                INSERT INTO compacted_log AS old (attempt_id, last_version, batches)
                SELECT a.id, log.last_version, log.batches
                FROM unnest(?, ?, ?) AS log (attempt_id, last_version, batches) JOIN attempt a ON a.id = log.attempt_id
                ORDER BY a.id FOR KEY SHARE OF a SKIP LOCKED
                ON CONFLICT (attempt_id) DO UPDATE SET last_version = excluded.last_version, batches = excluded.batches
                WHERE excluded.last_version > old.last_version
                RETURNING attempt_id, last_version)
            DELETE FROM move_batch b USING stored s WHERE b.attempt_id = s.attempt_id AND b.version <= s.last_version""";

    private final Jdbi jdbi;
    private final MoveLog log;
    private final Clock clock;

    /** Holds the id of the attempt at which this node's last run was cut short, or 0 if that run finished. */
    private volatile long resumeAfter;

    MoveLogCompactor(Jdbi jdbi, MoveLog log, Clock clock) {
        this.jdbi = jdbi;
        this.log = log;
        this.clock = clock;
    }

    @Produces
    Job job() {
        return Job.every(Duration.ofSeconds(30), "compact-move-logs", Job.limitedTo(LONGEST_RUN, this::run));
    }

    private void run(BooleanSupplier timeRemains) {
        do {
            resumeAfter = compactPageAfter(resumeAfter);
        } while (resumeAfter != 0 && timeRemains.getAsBoolean());
    }

    /** Returns the last attempt that it looked at, or 0 if there are no more. */
    long compactPageAfter(long attemptId) {
        List<Logged> page = jdbi.withHandle(sql -> sql.createQuery(PAGE)
                .bind("after", attemptId)
                .bind("idleSince", clock.instant().minus(IDLE))
                .bind("size", ATTEMPTS_A_PAGE)
                .mapTo(Logged.class)
                .list());
        store(encode(page.stream().filter(Logged::due).map(Logged::id).toList()));
        return page.size() < ATTEMPTS_A_PAGE ? 0 : page.get(page.size() - 1).id();
    }

    List<Compacted> encode(List<Long> attemptIds) {
        List<Compacted> logs = new ArrayList<>();
        for (long attemptId : attemptIds) {
            List<MoveLog.Batch> batches = log.of(attemptId);
            byte[] encoded = MoveLogCodec.encode(batches);
            if (!MoveLogCodec.decode(encoded).equals(batches)) {
                LOG.error(
                        "The moves of attempt " + attemptId + " would change if compacted, so they stay as they are.");
            } else if (!batches.isEmpty()) {
                logs.add(
                        new Compacted(attemptId, batches.get(batches.size() - 1).version(), encoded));
            }
        }
        return logs;
    }

    void store(List<Compacted> logs) {
        if (logs.isEmpty()) {
            return;
        }
        byte[][] encoded = logs.stream().map(Compacted::batches).toArray(byte[][]::new);
        jdbi.useHandle(sql -> sql.createUpdate(STORE)
                .bind(0, logs.stream().mapToLong(Compacted::attemptId).toArray())
                .bind(1, logs.stream().mapToInt(Compacted::lastVersion).toArray())
                .bind(2, (index, statement, context) -> statement.setObject(index, encoded))
                .execute());
    }

    record Logged(long id, boolean due) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Compacted(long attemptId, int lastVersion, byte[] batches) {}
}
