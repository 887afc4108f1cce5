package io.quasigrid.site.player;

import io.quasigrid.platform.jobs.Job;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jdbi.v3.core.Jdbi;

/** Forgets the guests who never came back, and sign-ins that have lapsed. */
@Singleton
final class GuestExpiry {
    private static final Duration UNUSED = Duration.ofDays(30);

    private final Jdbi jdbi;
    private final Clock clock;

    GuestExpiry(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    @Produces
    Job job() {
        return Job.every(Duration.ofHours(6), "expire-guests", this::expire);
    }

    /** A guest who saved a move is kept while the cookie lives, and one who solved a puzzle keeps the result. */
    void expire() {
        Instant now = clock.instant();
        jdbi.useHandle(sql -> {
            sql.execute("DELETE FROM sign_in WHERE renewed_at < ?", now.minus(SignIns.LIFETIME));
            sql.createUpdate("""
                            DELETE FROM player p
                            WHERE password_hash IS NULL AND NOT banned AND last_seen_at < :unused AND NOT EXISTS (
                                SELECT FROM attempt a WHERE a.player_id = p.id
                                AND (a.solved_at IS NOT NULL OR a.version > 0 AND p.last_seen_at >= :lapsed))""")
                    .bind("unused", now.minus(UNUSED))
                    .bind("lapsed", now.minus(SignIns.LIFETIME))
                    .execute();
        });
    }
}
