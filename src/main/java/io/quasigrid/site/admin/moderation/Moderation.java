package io.quasigrid.site.admin.moderation;

import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.account.Accounts;
import io.quasigrid.site.admin.AuditLog;
import io.quasigrid.site.core.player.Player;
import io.quasigrid.site.core.player.PlayerName;
import io.quasigrid.site.core.player.Players;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** What admins do to players. The site always keeps an admin, and an admin is never a guest or banned. */
@ApplicationScoped
class Moderation {
    private final Players players;
    private final AuditLog audit;

    Moderation(Players players, AuditLog audit) {
        this.players = players;
        this.audit = audit;
    }

    @Transactional
    void rename(long id, PlayerName name) {
        Player player = players.lock(id);
        if (name.key().equals(Accounts.ADMIN_NAME) && !player.admin) {
            throw Problem.conflict("The name “" + name.text() + "” is reserved for an admin.");
        }
        audit.add("Renamed a player", label(player) + " to “" + name.text() + "”");
        players.rename(id, name);
    }

    @Transactional
    void setBanned(long id, boolean banned) {
        Player player = players.lock(id);
        if (banned && player.admin) {
            throw Problem.conflict("An admin cannot be banned. Take away their admin rights first.");
        }
        if (player.banned != banned) {
            players.setBanned(id, banned);
            audit.add(banned ? "Banned a player" : "Lifted a ban", label(player));
        }
    }

    @Transactional
    void setAdmin(long id, boolean admin) {
        // The locks keep two admins from dismissing each other at the same moment.
        List<Player> admins = players.lockAdmins();
        Player player = players.lock(id);
        if (player.admin == admin) {
            return;
        }
        if (admin && (!player.isRegistered() || player.banned)) {
            throw Problem.conflict("Only a player who has an account and is not banned can be an admin.");
        }
        if (!admin && admins.size() == 1) {
            throw Problem.conflict("That is the only admin. Appoint another first.");
        }
        players.setAdmin(id, admin);
        audit.add(admin ? "Appointed an admin" : "Dismissed an admin", label(player));
    }

    private static String label(Player player) {
        return "“" + player.name + "” (player " + player.id + ")";
    }
}
