package io.quasigrid.cli;

import io.quasigrid.platform.backup.Backup;
import io.quasigrid.platform.backup.Manifest;
import io.quasigrid.platform.database.Database;
import io.quasigrid.site.core.display.Dates;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        mixinStandardHelpOptions = true,
        description = "Writes the whole site to one file. The site may be running.",
        footer = "%nThe environment names the database, as it does for serve.")
final class BackupCommand implements Runnable {

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A new file (default: quasigrid-DATE-TIME.zip).")
    private @Nullable Path file;

    @Override
    public void run() {
        Path target = file != null
                ? file
                : Path.of("quasigrid-" + Dates.IN_FILE_NAME.format(ZonedDateTime.now(Clock.systemUTC())) + ".zip");
        try (Database database = Database.openOrJoin()) {
            Manifest manifest = Backup.write(database.address(), target);
            System.out.println(
                    "Wrote " + manifest.rows() + " rows of " + manifest.tables().size() + " tables to " + target);
        }
    }
}
