package io.quasigrid.site.account;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * The random values that passkeys sign. They are kept in the database, so any node can take the answer, and only once.
 * A challenge for adding a passkey belongs to one player, and one for signing in has a null player.
 */
@Singleton
final class PasskeyChallenges {
    static final Duration LIFETIME = Duration.ofMinutes(5);

    private static final Limit FROM_ADDRESS =
            new Limit(Message.of("account.tooMany.signIns"), 200, Duration.ofMinutes(10));
    private static final int BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Jdbi jdbi;
    private final Clock clock;
    private final RateLimits limits;

    PasskeyChallenges(Jdbi jdbi, Clock clock, RateLimits limits) {
        this.jdbi = jdbi;
        this.clock = clock;
        this.limits = limits;
    }

    byte[] issue(@Nullable Long playerId) {
        limits.perAddress(FROM_ADDRESS);
        byte[] challenge = new byte[BYTES];
        RANDOM.nextBytes(challenge);
        Instant now = clock.instant();
        jdbi.useHandle(sql -> {
            sql.execute("DELETE FROM passkey_challenge WHERE expires_at <= ?", now);
            sql.execute(
                    "INSERT INTO passkey_challenge (challenge, player_id, expires_at) VALUES (?, ?::bigint, ?)",
                    challenge,
                    playerId,
                    now.plus(LIFETIME));
        });
        return challenge;
    }

    /** Uses the challenge up, and says whether it was valid. Call it outside a transaction, which could undo that. */
    boolean redeem(byte[] challenge, @Nullable Long playerId) {
        return 1 == jdbi.withHandle(sql -> sql.execute("""
                DELETE FROM passkey_challenge
                WHERE challenge = ? AND player_id IS NOT DISTINCT FROM ?::bigint AND expires_at > ?""", challenge, playerId, clock.instant()));
    }
}
