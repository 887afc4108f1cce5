package io.quasigrid.site.account;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.player.Player;
import io.quasigrid.site.core.player.Players;
import io.quasigrid.site.core.player.SignInProof;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Signs in with a passkey, and sets a forgotten password with one. */
@Singleton
final class PasskeySignIn {
    private final Accounts accounts;
    private final Players players;
    private final Passwords passwords;
    private final PasswordCheck check;
    private final Passkeys passkeys;
    private final PasskeyVerifier verifier;
    private final FailedSignInLog failures;

    PasskeySignIn(
            Accounts accounts,
            Players players,
            Passwords passwords,
            PasswordCheck check,
            Passkeys passkeys,
            PasskeyVerifier verifier,
            FailedSignInLog failures) {
        this.accounts = accounts;
        this.players = players;
        this.passwords = passwords;
        this.check = check;
        this.passkeys = passkeys;
        this.verifier = verifier;
        this.failures = failures;
    }

    void signIn(@Nullable String answer) {
        PasskeyVerifier.Use use = verified(answer);
        QuarkusTransaction.requiringNew().run(() -> accounts.enter(lockOwner(use), SignInProof.PASSKEY));
    }

    Accounts.Credentials recover(@Nullable String answer, @Nullable String password) {
        PasskeyVerifier.Use use = verified(answer);
        String hash = passwords.hashNew(password);
        return QuarkusTransaction.requiringNew()
                .call(() -> accounts.enterWithNewPassword(lockOwner(use), hash, SignInProof.PASSKEY));
    }

    private PasskeyVerifier.Use verified(@Nullable String answer) {
        String given = Problem.required(answer, Message.of("account.passkey.invalid"));
        check.throttleAddress();
        try {
            return verifier.verifyUse(given);
        } catch (Problem refusal) {
            failures.add(FailedSignInLog.Reason.PASSKEY, null);
            throw refusal;
        }
    }

    /** The passkey may have been removed while its signature was being checked. */
    private Player lockOwner(PasskeyVerifier.Use use) {
        Player owner = players.lock(use.passkey().playerId());
        if (!passkeys.recordUse(use.passkey().id(), use.signCount())) {
            throw PasskeyVerifier.unknownPasskey();
        }
        return owner;
    }
}
