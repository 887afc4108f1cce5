package io.quasigrid.site.account;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.player.Player;
import io.quasigrid.site.core.player.PlayerName;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Players;
import io.quasigrid.site.core.player.SignInProof;
import io.quasigrid.site.core.player.SignIns;
import io.quasigrid.site.core.player.Viewer;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Registration, sign-in and recovery. Passwords are hashed outside transactions, so that no connection is held. */
@Singleton
public final class Accounts {
    /** The name of the admin whom the environment creates, which no player may take first. */
    public static final String ADMIN_NAME = "admin";

    private static final Limit REGISTRATIONS =
            new Limit(Message.of("account.tooMany.registrations"), 60, Duration.ofHours(1));

    private final Players players;
    private final SignIns signIns;
    private final Passwords passwords;
    private final PasswordCheck check;
    private final Viewer viewer;
    private final RateLimits limits;
    private final Passkeys passkeys;
    private final FailedSignInLog failures;

    Accounts(
            Players players,
            SignIns signIns,
            Passwords passwords,
            PasswordCheck check,
            Viewer viewer,
            RateLimits limits,
            Passkeys passkeys,
            FailedSignInLog failures) {
        this.players = players;
        this.signIns = signIns;
        this.passwords = passwords;
        this.check = check;
        this.viewer = viewer;
        this.limits = limits;
        this.passkeys = passkeys;
        this.failures = failures;
    }

    /** Creates an admin's account, within the current transaction if there is one. It signs nobody in. */
    public Credentials createAdmin(PlayerName name, @Nullable String password) {
        String hash = passwords.hashNew(password);
        return QuarkusTransaction.joiningExisting().call(() -> {
            Player player = players.lock(players.create(name));
            players.setAdmin(player.id, true);
            return secure(player, hash);
        });
    }

    /** Gives an account a new password and recovery code, removes its passkeys, and signs it out everywhere. */
    public Credentials reset(long playerId, @Nullable String password) {
        String hash = passwords.hashNew(password);
        return QuarkusTransaction.joiningExisting().call(() -> {
            Player account = players.lock(playerId);
            signIns.revokeAll(playerId);
            passkeys.removeAll(playerId);
            return secure(account, hash);
        });
    }

    /** A guest's row becomes the account, so the guest's progress is kept. */
    Credentials register(@Nullable String typedName, @Nullable String password) {
        limits.perAddress(REGISTRATIONS);
        Optional<PlayerPrincipal> guest = viewer.principal();
        if (guest.filter(PlayerPrincipal::registered).isPresent()) {
            throw alreadyRegistered();
        }
        PlayerName name = unreserved(typedName);
        String hash = passwords.hashNew(password);
        return QuarkusTransaction.requiringNew().call(() -> {
            Player player = players.lock(guest.map(PlayerPrincipal::id).orElseGet(() -> players.create(name)));
            if (player.isRegistered()) {
                throw alreadyRegistered();
            }
            players.rename(player.id, name);
            signIns.begin(player.id);
            return secure(player, hash);
        });
    }

    /** Returns the account's name as it is spelt. */
    String signIn(@Nullable String name, @Nullable String password) {
        Problem mismatch = Problem.unauthorized(Message.of("account.refusal.signIn"));
        Player checked = check.of(
                        Problem.required(name, Message.of("error.needs.name")),
                        Problem.required(password, Message.of("error.needs.password")))
                .orElseThrow(() -> mismatch);
        return QuarkusTransaction.requiringNew().call(() -> {
            Player account = players.lock(checked.id);
            // The password may have changed while it was being checked, and that signs everyone else out.
            if (!Objects.equals(account.passwordHash, checked.passwordHash)) {
                throw mismatch;
            }
            enter(account, SignInProof.ORDINARY);
            return account.name;
        });
    }

    /**
     * Sets a new password if the recovery code is right, and replaces the code. The passkeys are removed, since someone
     * who stole the password may have added one.
     */
    Credentials recover(@Nullable String typedName, @Nullable String code, @Nullable String password) {
        String name = Problem.required(typedName, Message.of("error.needs.name"));
        byte[] offered = RecoveryCodes.hash(Problem.required(code, Message.of("error.needs.recoveryCode")));
        check.throttle(name);
        String hash = passwords.hashNew(password);
        long id = players.named(name).orElseThrow(() -> failedRecovery(null)).id;
        return QuarkusTransaction.requiringNew().call(() -> {
            Player account = players.lock(id);
            if (!MessageDigest.isEqual(account.recoveryHash, offered)) {
                throw failedRecovery(id);
            }
            passkeys.removeAll(id);
            return enterWithNewPassword(account, hash, SignInProof.ORDINARY);
        });
    }

    /** Signs this device in and all others out, and replaces the recovery code, within the current transaction. */
    Credentials enterWithNewPassword(Player account, String passwordHash, SignInProof proof) {
        signIns.revokeAll(account.id);
        enter(account, proof);
        return secure(account, passwordHash);
    }

    static PlayerName unreserved(@Nullable String typedName) {
        PlayerName name = PlayerName.parse(typedName);
        if (name.key().equals(ADMIN_NAME)) {
            throw Problem.conflict(Message.of("player.name.reserved").with("name", name.text()));
        }
        return name;
    }

    String issueRecoveryCode(Player player) {
        String code = RecoveryCodes.create();
        players.setRecoveryHash(player.id, RecoveryCodes.hash(code));
        return code;
    }

    /** Signs this device in, within the current transaction. If it was a guest's, the account gets all that they did. */
    public void enter(Player account, SignInProof proof) {
        if (account.banned) {
            failures.add(FailedSignInLog.Reason.BANNED, account.id);
            throw Problem.forbidden(Message.of("account.refusal.banned"));
        }
        viewer.principal()
                .filter(principal -> !principal.registered())
                .ifPresent(guest -> players.merge(guest.id(), account.id));
        signIns.begin(account.id, proof);
    }

    private Credentials secure(Player player, String passwordHash) {
        players.setPasswordHash(player.id, passwordHash);
        return new Credentials(player.id, player.name, issueRecoveryCode(player));
    }

    private Problem failedRecovery(@Nullable Long playerId) {
        failures.add(FailedSignInLog.Reason.RECOVERY_CODE, playerId);
        return Problem.unauthorized(Message.of("account.refusal.recovery"));
    }

    private static Problem alreadyRegistered() {
        return Problem.conflict(Message.of("account.refusal.alreadyRegistered"));
    }

    /** Holds the recovery code in the clear. It is shown once, and only its hash is stored. */
    public record Credentials(long id, String name, String recoveryCode) {}
}
