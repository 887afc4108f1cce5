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
import io.quasigrid.site.core.player.SignIns;
import io.quasigrid.site.core.player.Viewer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the viewer can change about their own account. Whatever could lock them out asks for the password again. */
@Singleton
final class AccountSettings {
    private static final Limit CHANGES = new Limit(Message.of("account.tooMany.changes"), 20, Duration.ofHours(1));

    private final Viewer viewer;
    private final Players players;
    private final SignIns signIns;
    private final Passwords passwords;
    private final PasswordCheck check;
    private final RateLimits limits;
    private final Accounts accounts;

    AccountSettings(
            Viewer viewer,
            Players players,
            SignIns signIns,
            Passwords passwords,
            PasswordCheck check,
            RateLimits limits,
            Accounts accounts) {
        this.viewer = viewer;
        this.players = players;
        this.signIns = signIns;
        this.passwords = passwords;
        this.check = check;
        this.limits = limits;
        this.accounts = accounts;
    }

    void rename(@Nullable String typed) {
        PlayerPrincipal principal = changer();
        PlayerName name = PlayerName.parse(typed);
        boolean sameName = name.key().equals(PlayerName.keyOf(principal.name()));
        players.rename(principal.id(), sameName ? name : Accounts.unreserved(typed));
    }

    void setHidden(boolean hidden) {
        players.setHidden(changer().id(), hidden);
    }

    /** Signs the other devices out, since they may have signed in with a stolen password. */
    void changePassword(@Nullable String current, @Nullable String next) {
        Player checked = confirmed(current);
        String hash = passwords.hashNew(next);
        QuarkusTransaction.requiringNew().run(() -> {
            players.setPasswordHash(lockUnchanged(checked).id, hash);
            signIns.revokeAll(checked.id);
            signIns.begin(checked.id);
        });
    }

    String newRecoveryCode(@Nullable String password) {
        Player checked = confirmed(password);
        return QuarkusTransaction.requiringNew().call(() -> accounts.issueRecoveryCode(lockUnchanged(checked)));
    }

    void signOutEverywhere() {
        signIns.revokeAll(viewer.require().id());
        signIns.end();
    }

    /** Only a registered player is asked for a password. */
    void delete(@Nullable String password) {
        PlayerPrincipal principal = viewer.require();
        if (principal.registered()) {
            confirmed(password);
        }
        QuarkusTransaction.requiringNew().run(() -> {
            if (principal.adminAccount() && players.lockAdmins().size() == 1) {
                throw Problem.conflict(Message.of("account.refusal.onlyAdmin"));
            }
            players.delete(principal.id());
        });
        signIns.end();
    }

    private PlayerPrincipal changer() {
        PlayerPrincipal principal = viewer.require();
        limits.per(CHANGES, principal.id());
        return principal;
    }

    /** The viewer's account, or a refusal if this is not its password. */
    Player confirmed(@Nullable String password) {
        return check.of(viewer.require().name(), Problem.required(password, Message.of("error.needs.currentPassword")))
                .orElseThrow(AccountSettings::wrongPassword);
    }

    /** The password may have changed while it was being checked. */
    private Player lockUnchanged(Player checked) {
        Player account = players.lock(checked.id);
        if (!Objects.equals(account.passwordHash, checked.passwordHash)) {
            throw wrongPassword();
        }
        return account;
    }

    private static Problem wrongPassword() {
        return Problem.forbidden(Message.of("account.refusal.wrongPassword"));
    }
}
