package io.quasigrid.site.competing.race;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.platform.jobs.Job;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** Deletes idle rooms. Their players keep their attempts, so only a puzzle that nobody began goes too. */
@Singleton
final class RaceExpiry {
    private final Jdbi jdbi;
    private final Puzzles puzzles;
    private final Clock clock;

    RaceExpiry(Jdbi jdbi, Puzzles puzzles, Clock clock) {
        this.jdbi = jdbi;
        this.puzzles = puzzles;
        this.clock = clock;
    }

    @Produces
    Job job() {
        return Job.shortEvery(Duration.ofMinutes(5), "expire-races", this::expire);
    }

    /** A puzzle that someone is beginning at this moment is locked, and so is kept. */
    void expire() {
        QuarkusTransaction.requiringNew().run(() -> {
            List<Long> unplayed = jdbi.withHandle(
                    sql -> sql.select("""
                    WITH expired AS (DELETE FROM race_room WHERE expires_at < ? RETURNING id)
                    SELECT p.id FROM expired JOIN race_puzzle x ON x.room_id = expired.id JOIN puzzle p ON p.id = x.puzzle_id
                    WHERE NOT EXISTS (SELECT FROM attempt_summary a WHERE a.puzzle_id = p.id)
                    FOR UPDATE OF p SKIP LOCKED""", clock.instant()).mapTo(Long.class).list());
            puzzles.delete(unplayed.stream().mapToLong(Long::longValue).toArray());
        });
    }
}
