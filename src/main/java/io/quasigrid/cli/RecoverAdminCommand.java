package io.quasigrid.cli;

import io.quasigrid.platform.config.LocaleText;
import io.quasigrid.platform.database.Database;
import io.quasigrid.platform.database.SetupException;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.account.Accounts;
import io.quasigrid.site.admin.AdminLinks;
import io.quasigrid.site.core.player.PlayerName;
import java.time.Clock;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "recover-admin",
        mixinStandardHelpOptions = true,
        description =
                "Prints a one-time link that gives an account a new password, removes its passkeys and makes it an admin."
                        + " The site may be running.",
        footer = "%nThe environment names the database, as it does for serve.")
final class RecoverAdminCommand implements Runnable {
    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description = "The account, which is created if there is none (default: ${DEFAULT-VALUE}).")
    private String name = Accounts.ADMIN_NAME;

    @Override
    public void run() {
        PlayerName account = account();
        try (Database database = Database.openOrJoin();
                Handle sql = Jdbi.open(database.address()::connect)) {
            database.address().requireWritable();
            if (!sql.select("SELECT to_regclass('admin_link') IS NOT NULL")
                    .mapTo(boolean.class)
                    .one()) {
                throw new SetupException("This database holds no site yet. Run serve, which prints a set-up link.");
            }
            String path = AdminLinks.recovery(sql, account, Clock.systemUTC());
            System.out.println("With the site running, open this link within " + AdminLinks.LIFETIME.toHours()
                    + " hours to choose a password for " + account.text() + ":\n" + origin() + path);
        }
    }

    private PlayerName account() {
        if (LocaleText.isGarbled(name)) {
            throw new SetupException("The name" + LocaleText.ADVICE);
        }
        try {
            return PlayerName.parse(name);
        } catch (Problem refusal) {
            throw new SetupException(refusal.detail());
        }
    }

    private static String origin() {
        Map<String, String> environment = System.getenv();
        String local = "http://localhost:" + environment.getOrDefault("QUARKUS_HTTP_PORT", "8080");
        String configured = environment.getOrDefault("QUASIGRID_PUBLIC_URL", "");
        return configured.isEmpty() ? local : configured.replaceFirst("/+$", "");
    }
}
