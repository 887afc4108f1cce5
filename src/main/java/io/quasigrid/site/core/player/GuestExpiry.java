package io.quasigrid.site.core.player;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.platform.jobs.Job;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** Deletes inactive guests and expired sign-ins. */
@Singleton
final class GuestExpiry {
    private static final int GUESTS_A_TRANSACTION = 100;

    /** A guest whose row is locked is returning or merging at this moment, and is skipped. */
    private static final String LOCK_EXPIRED = """
            SELECT id FROM player p
            WHERE id > :after AND password_hash IS NULL AND NOT banned AND last_seen_at < :lapsed
                AND NOT EXISTS (SELECT FROM attempt_summary a WHERE a.player_id = p.id AND a.solved_at IS NOT NULL)
            ORDER BY id LIMIT :size FOR NO KEY UPDATE SKIP LOCKED""";

    private final Jdbi jdbi;
    private final Clock clock;
    private final Players players;

    GuestExpiry(Jdbi jdbi, Clock clock, Players players) {
        this.jdbi = jdbi;
        this.clock = clock;
        this.players = players;
    }

    @Produces
    Job job() {
        return Job.every(Duration.ofHours(6), "expire-guests", this::expire);
    }

    /**
     * A guest is kept for as long as their cookie could bring them back, whatever they did, so no feature has to say what
     * counts as activity. One who solved a puzzle is always kept, because leaderboards show them.
     */
    void expire() {
        Instant now = clock.instant();
        jdbi.useHandle(sql -> sql.execute("DELETE FROM sign_in WHERE renewed_at < ?", now.minus(SignIns.LIFETIME)));
        List<Long> deleted = deleteExpiredAfter(0, now);
        while (deleted.size() == GUESTS_A_TRANSACTION) {
            deleted = deleteExpiredAfter(deleted.get(deleted.size() - 1), now);
        }
    }

    private List<Long> deleteExpiredAfter(long playerId, Instant now) {
        return QuarkusTransaction.requiringNew().call(() -> {
            List<Long> expired = jdbi.withHandle(sql -> sql.createQuery(LOCK_EXPIRED)
                    .bind("after", playerId)
                    .bind("lapsed", now.minus(SignIns.LIFETIME))
                    .bind("size", GUESTS_A_TRANSACTION)
                    .mapTo(Long.class)
                    .list());
            expired.forEach(players::delete);
            return expired;
        });
    }
}
