package io.quasigrid.site.admin;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.platform.web.SiteListening;
import io.quasigrid.site.account.Accounts;
import io.quasigrid.site.core.player.Player;
import io.quasigrid.site.core.player.PlayerName;
import io.quasigrid.site.core.player.Players;
import io.quasigrid.site.core.player.Secrets;
import io.quasigrid.site.core.player.SignInProof;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Creates the first admin, or restores an admin's access. There is no default password. */
@Singleton
final class AdminSetup {
    private static final Logger LOG = Logger.getLogger(AdminSetup.class);
    private static final String PASSWORD_VARIABLE = "QUASIGRID_ADMIN_PASSWORD";

    private final Jdbi jdbi;
    private final Accounts accounts;
    private final Players players;
    private final AuditLog audit;
    private final Clock clock;
    private Optional<String> setupPath = Optional.empty();

    AdminSetup(Jdbi jdbi, Accounts accounts, Players players, AuditLog audit, Clock clock) {
        this.jdbi = jdbi;
        this.accounts = accounts;
        this.players = players;
        this.audit = audit;
        this.clock = clock;
    }

    void onStart(@Observes StartupEvent event) {
        // Not read as configuration, which would expand a dollar sign in it.
        setupPath = prepare(System.getenv(PASSWORD_VARIABLE));
    }

    void printSetupLink(@Observes SiteListening event) {
        setupPath.ifPresent(path -> System.out.println("This site has no admin yet. Open this link within "
                + AdminLinks.LIFETIME.toHours() + " hours to become the first:\n" + origin() + path));
    }

    /** Returns the path of a set-up link, unless there is an admin or the password makes one. */
    Optional<String> prepare(@Nullable String password) {
        if (password != null && !password.isEmpty()) {
            try {
                QuarkusTransaction.requiringNew().run(() -> {
                    lockSetup();
                    if (!players.hasAdmin()) {
                        Accounts.Credentials admin = grant(PlayerName.parse(Accounts.ADMIN_NAME), password);
                        audit.add(admin.id(), admin.name(), "Became the first admin", "From " + PASSWORD_VARIABLE);
                    }
                });
            } catch (Problem refusal) {
                LOG.error(PASSWORD_VARIABLE + " was not used. " + refusal.detail());
            }
        }
        return players.hasAdmin()
                ? Optional.empty()
                : Optional.of(jdbi.withHandle(sql -> AdminLinks.firstSetup(sql, clock)));
    }

    Link open(String token) {
        return jdbi.withHandle(sql -> sql.select(
                                "SELECT name FROM admin_link WHERE token_hash = ? AND expires_at > ?",
                                Secrets.hash(token),
                                clock.instant())
                        .mapTo(Link.class)
                        .findOne())
                .filter(link -> link.name() != null || !players.hasAdmin())
                .orElseThrow(() -> Problem.notFound(
                        "This link has been used or has expired. The command recover-admin prints a new one."));
    }

    /** Uses the one-time link, which is then deleted, and signs this device in as the admin. */
    Accounts.Credentials redeem(String token, @Nullable String typedName, @Nullable String password) {
        return QuarkusTransaction.requiringNew().call(() -> {
            lockSetup();
            String lostName = open(token).name();
            Accounts.Credentials admin = lostName == null
                    ? accounts.createAdmin(PlayerName.parse(typedName), password)
                    : grant(PlayerName.parse(lostName), password);
            jdbi.useHandle(sql -> sql.execute("DELETE FROM admin_link WHERE name IS NULL OR name = ?", lostName));
            audit.add(
                    admin.id(),
                    admin.name(),
                    lostName == null ? "Became the first admin" : "Recovered admin access",
                    "From a one-time link");
            accounts.enter(players.lock(admin.id()), SignInProof.ADMIN_LINK);
            return admin;
        });
    }

    private Accounts.Credentials grant(PlayerName name, @Nullable String password) {
        Optional<Player> existing = players.named(name.text());
        if (existing.isEmpty()) {
            return accounts.createAdmin(name, password);
        }
        long id = existing.get().id;
        Accounts.Credentials credentials = accounts.reset(id, password);
        players.setAdmin(id, true);
        players.setBanned(id, false);
        return credentials;
    }

    /** Serialises nodes that start together and people who open links together, until the transaction ends. */
    private void lockSetup() {
        jdbi.useHandle(sql -> sql.execute("SELECT pg_advisory_xact_lock(hashtext('admin-setup'), 0)"));
    }

    private static String origin() {
        Config config = ConfigProvider.getConfig();
        return config.getOptionalValue("quasigrid.public-url", String.class)
                .map(url -> url.replaceFirst("/+$", ""))
                .orElseGet(() -> {
                    String host = config.getValue("quarkus.http.host", String.class);
                    return "http://" + (host.equals("0.0.0.0") || host.contains(":") ? "localhost" : host) + ":"
                            + config.getValue("quarkus.http.port", String.class);
                });
    }

    /** @param name the account to recover, or null for a first set-up */
    record Link(@Nullable String name) {}
}
