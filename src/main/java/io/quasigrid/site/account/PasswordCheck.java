package io.quasigrid.site.account;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.player.Player;
import io.quasigrid.site.core.player.PlayerName;
import io.quasigrid.site.core.player.Players;
import io.quasigrid.site.core.player.Secrets;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;

/** Checks passwords, with rate limits by network address and by the name tried, and logs the failures. */
@Singleton
final class PasswordCheck {
    private static final Limit FROM_ADDRESS =
            new Limit(Message.of("account.tooMany.signIns"), 100, Duration.ofMinutes(10));
    private static final Limit FOR_NAME_FROM_ADDRESS =
            new Limit(Message.of("account.tooMany.tries"), 10, Duration.ofMinutes(10));

    /** Far above the limit for one address, so that one person cannot lock another out. */
    private static final Limit FOR_NAME = new Limit(Message.of("account.tooMany.tries"), 100, Duration.ofMinutes(10));

    private final Players players;
    private final Passwords passwords;
    private final RateLimits limits;
    private final FailedSignInLog failures;

    PasswordCheck(Players players, Passwords passwords, RateLimits limits, FailedSignInLog failures) {
        this.players = players;
        this.passwords = passwords;
        this.limits = limits;
        this.failures = failures;
    }

    /** The account, if the password is its own. */
    Optional<Player> of(String name, String password) {
        throttle(name);
        // A separate transaction returns the connection to the pool before bcrypt runs.
        Optional<Player> player = QuarkusTransaction.requiringNew().call(() -> players.named(name));
        String hash = player.map(found -> found.passwordHash).orElse(null);
        if (passwords.matches(password, hash)) {
            return player;
        }
        failures.add(
                FailedSignInLog.Reason.PASSWORD, player.map(found -> found.id).orElse(null));
        return Optional.empty();
    }

    void throttle(String name) {
        throttleAddress();
        // Hashed, since the name is whatever was sent and may be long.
        ByteBuffer key = ByteBuffer.wrap(Secrets.hash(PlayerName.keyOf(name)));
        logIfRefused(() -> {
            limits.perAddress(FOR_NAME_FROM_ADDRESS, key);
            limits.per(FOR_NAME, key);
        });
    }

    void throttleAddress() {
        logIfRefused(() -> limits.perAddress(FROM_ADDRESS));
    }

    private void logIfRefused(Runnable limit) {
        try {
            limit.run();
        } catch (Problem refusal) {
            failures.add(FailedSignInLog.Reason.TOO_MANY_TRIES, null);
            throw refusal;
        }
    }
}
