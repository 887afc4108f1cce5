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
    /** Enough for a classroom that signs in at once. Each waiting request holds a worker thread. */
    private static final int MAX_DOWNLOADS = 32;

    private static final int AT_ONCE =
            Math.min(MAX_DOWNLOADS, Math.max(1, Runtime.getRuntime().availableProcessors() / 2));

    private final ConcurrencyLimiter hashing =
            ConcurrencyLimiter.withQueue(AT_ONCE, MAX_DOWNLOADS - AT_ONCE, Message.of("account.refusal.busy"));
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
        return hash(password);
    }

    /** Takes as long without a hash as with one, so that the time does not say whether an account exists. */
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

    /** Normalises, as keyboards differ in Unicode form, and hashes, as bcrypt reads only 72 bytes. */
    private static String digest(String password) {
        return Base64.getEncoder().encodeToString(Secrets.hash(Normalizer.normalize(password, Normalizer.Form.NFKC)));
    }
}
