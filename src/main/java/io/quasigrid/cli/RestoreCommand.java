package io.quasigrid.cli;

import io.quasigrid.platform.backup.BackupFile;
import io.quasigrid.platform.backup.Restore;
import io.quasigrid.platform.database.Database;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        mixinStandardHelpOptions = true,
        description = "Fills a new data folder or an empty database from a backup.",
        footer = "%nThe environment names the database, as it does for serve. Nothing is ever overwritten.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        try (BackupFile backup = BackupFile.open(file);
                Database database = Database.open()) {
            Restore.into(database.address(), backup);
            System.out.println("Restored " + backup.manifest().rows() + " rows from " + file);
        }
        return 0;
    }
}
