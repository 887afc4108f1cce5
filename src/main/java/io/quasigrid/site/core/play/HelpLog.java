package io.quasigrid.site.core.play;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.database.HotSql;
import io.quasigrid.platform.web.Problem;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * Records help before it is given. Asking again about the same board counts once. Help for an attempt that has been
 * solved in the meantime is refused, so a result is never assisted without saying so.
 */
@ApplicationScoped
public class HelpLog {
    /** Gives a row only if the attempt is unsolved. The lock keeps out a finishing move until the help has been counted. */
    private static final String RECORD = """
            WITH playing AS MATERIALIZED (SELECT id FROM attempt WHERE id = ? AND solved_at IS NULL FOR NO KEY UPDATE),
            added AS (
                INSERT INTO help (attempt_id, version, kind, technique, given_at) SELECT id, ?, ?, ?, ? FROM playing
                ON CONFLICT DO NOTHING RETURNING attempt_id, kind),
            counted AS (
                UPDATE attempt SET hints = hints + (added.kind = 'HINT')::integer,
                                   checks = checks + (added.kind = 'CHECK')::integer
                FROM added WHERE id = added.attempt_id)
            SELECT id FROM playing""";

    private final Jdbi jdbi;
    private final HotSql hotSql;
    private final Clock clock;

    HelpLog(Jdbi jdbi, HotSql hotSql, Clock clock) {
        this.jdbi = jdbi;
        this.hotSql = hotSql;
        this.clock = clock;
    }

    /** {@code technique} is the slug of the one that the hint teaches, if any. */
    public void recordHint(Attempt attempt, @Nullable String technique) {
        record(attempt, "HINT", technique);
    }

    public void recordCheck(Attempt attempt) {
        record(attempt, "CHECK", null);
    }

    public List<Help> of(long attemptId) {
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT version, lower(kind) AS kind, technique, given_at FROM help WHERE attempt_id = ? ORDER BY given_at",
                        attemptId)
                .mapTo(Help.class)
                .list());
    }

    private void record(Attempt attempt, String kind, @Nullable String technique) {
        List<Long> playing = hotSql.select(
                RECORD, row -> row.getLong(1), attempt.id(), attempt.version(), kind, technique, clock.instant());
        if (playing.isEmpty()) {
            throw Problem.conflict(Message.of("help.alreadySolved"));
        }
    }

    public record Help(int version, String kind, @Nullable String technique, Instant givenAt) {}
}
