package io.quasigrid.site.player;

import io.quasigrid.platform.jobs.Job;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jdbi.v3.core.Jdbi;

/** Makes a guest of a stranger who begins to play, and forgets the guests who never came back. */
@Singleton
public final class Guests {
    private static final Limit NEW_GUESTS = new Limit("new players from your network", 120, Duration.ofMinutes(20));
    private static final Duration UNUSED = Duration.ofDays(30);

    private final Viewer viewer;
    private final Players players;
    private final SignIns signIns;
    private final RateLimits limits;
    private final Jdbi jdbi;
    private final Clock clock;

    Guests(Viewer viewer, Players players, SignIns signIns, RateLimits limits, Jdbi jdbi, Clock clock) {
        this.viewer = viewer;
        this.players = players;
        this.signIns = signIns;
        this.limits = limits;
        this.jdbi = jdbi;
        this.clock = clock;
    }

    /** The player making this request; a stranger becomes a guest and gets a cookie. Call it once a request. */
    public Visitor currentOrNew() {
        return viewer.visitor().orElseGet(this::admit);
    }

    private Visitor admit() {
        limits.perAddress(NEW_GUESTS);
        for (int collisions = 0; ; collisions++) {
            PlayerName name = GuestNames.pick(ThreadLocalRandom.current(), collisions);
            Optional<Long> id = players.insertIfFree(name);
            if (id.isPresent()) {
                signIns.begin(id.get());
                return new Visitor(id.get(), name.text(), false, false);
            }
        }
    }

    @Produces
    Job expiry() {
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
