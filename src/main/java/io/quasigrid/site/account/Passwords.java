package io.quasigrid.site.account;

import io.quarkus.elytron.security.common.BcryptUtil;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.ConcurrencyLimiter;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.player.Secrets;
import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.util.Base64;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Hashes passwords with bcrypt, on at most half the processors so that play stays fast. */
@Singleton
final class Passwords {
    /**
     * This many requests may be hashing or waiting to hash, which is enough for a classroom that signs in together. The
     * number is bounded because each waiting request holds a worker thread.
     */
    private static final int MAX_RUNNING_OR_WAITING = 32;

    private static final int MAX_RUNNING =
            Math.min(MAX_RUNNING_OR_WAITING, Math.max(1, Runtime.getRuntime().availableProcessors() / 2));

    private final ConcurrencyLimiter hashing = ConcurrencyLimiter.withQueue(
            MAX_RUNNING, MAX_RUNNING_OR_WAITING - MAX_RUNNING, Message.of("account.refusal.busy"));
    private final int cost;

    Passwords(@ConfigProperty(name = "quasigrid.bcrypt-cost", defaultValue = "11") int cost) {
        this.cost = cost;
    }

    /** Hashes a new password, or refuses it with the reason. */
    String hashNew(@Nullable String typed) {
        String password = Problem.required(typed, Message.of("error.needs.password"));
        if (!PasswordLength.fits(password)) {
            throw Problem.badRequest(Message.of("account.refusal.passwordLength")
                    .with("least", PasswordLength.MIN)
                    .with("most", PasswordLength.MAX));
        }
        if (hashing.run(() -> CommonPasswords.contains(password))) {
            throw Problem.badRequest(Message.of("account.refusal.commonPassword"));
        }
        return hash(password);
    }

    /**
     * Checks a password against a stored hash. When there is no hash it does the same amount of work, so that the
     * response time does not reveal whether an account exists.
     */
    boolean matches(String password, @Nullable String hash) {
        if (hash == null) {
            var unused = hash(password);
            return false;
        }
        return hashing.run(() -> BcryptUtil.matches(digest(password), hash));
    }

    private String hash(String password) {
        return hashing.run(() -> BcryptUtil.bcryptHash(digest(password), cost));
    }

    /**
     * Prepares a password for bcrypt. It is normalised because keyboards produce different Unicode forms of one
     * character, and then hashed because bcrypt reads only the first 72 bytes.
     */
    private static String digest(String password) {
        return Base64.getEncoder().encodeToString(Secrets.hash(Normalizer.normalize(password, Normalizer.Form.NFKC)));
    }
}
