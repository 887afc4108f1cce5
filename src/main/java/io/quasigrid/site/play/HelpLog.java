package io.quasigrid.site.play;

import io.quasigrid.platform.web.Problem;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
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
    private final Jdbi jdbi;
    private final Clock clock;

    HelpLog(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    /** {@code technique} is the slug of the one that the hint teaches, if any. */
    @Transactional
    public void recordHint(Attempt attempt, @Nullable String technique) {
        record(attempt, "HINT", technique, "UPDATE attempt SET hints = hints + 1 WHERE id = ?");
    }

    @Transactional
    public void recordCheck(Attempt attempt) {
        record(attempt, "CHECK", null, "UPDATE attempt SET checks = checks + 1 WHERE id = ?");
    }

    public List<Help> of(long attemptId) {
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT version, lower(kind) AS kind, technique, given_at FROM help WHERE attempt_id = ? ORDER BY given_at",
                        attemptId)
                .mapTo(Help.class)
                .list());
    }

    private void record(Attempt attempt, String kind, @Nullable String technique, String count) {
        jdbi.useHandle(sql -> {
            boolean playing = sql.select(
                            "SELECT 1 FROM attempt WHERE id = ? AND solved_at IS NULL FOR NO KEY UPDATE", attempt.id())
                    .mapTo(int.class)
                    .findOne()
                    .isPresent();
            if (!playing) {
                throw Problem.conflict("This puzzle is already solved.");
            }
            int added = sql.execute("""
                    INSERT INTO help (attempt_id, version, kind, technique, given_at) VALUES (?, ?, ?, ?, ?)
                    ON CONFLICT DO NOTHING""", attempt.id(), attempt.version(), kind, technique, clock.instant());
            if (added == 1) {
                sql.execute(count, attempt.id());
            }
        });
    }

    public record Help(int version, String kind, @Nullable String technique, Instant givenAt) {}
}
