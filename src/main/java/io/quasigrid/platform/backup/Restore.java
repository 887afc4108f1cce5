package io.quasigrid.platform.backup;

import static io.quasigrid.platform.backup.SchemaCatalog.quoted;

import io.quasigrid.platform.database.DatabaseAddress;
import io.quasigrid.platform.database.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.postgresql.PGConnection;

/**
 * Fills an empty database from a backup. The schema is built only as far as the backup's own version, so the next start
 * migrates old data as it would in any upgrade.
 */
public final class Restore {
    private Restore() {}

    public static void into(DatabaseAddress database, BackupFile backup) {
        String version = backup.manifest().schemaVersion();
        try (Handle sql = Jdbi.open(database::connect)) {
            SchemaCatalog catalog = new SchemaCatalog(sql);
            if (!catalog.tables().isEmpty()) {
                throw new SetupException("The database is not empty, and restoring never overwrites."
                        + " Use a new QUASIGRID_DATA folder or a new database.");
            }
            if (Arrays.stream(migrations(database).load().info().all())
                    .noneMatch(known -> known.getVersion().getVersion().equals(version))) {
                throw fromNewerRelease();
            }
            Flyway flyway =
                    migrations(database).target(version).cleanDisabled(false).load();
            try {
                flyway.migrate();
                sql.useTransaction(transaction -> load(catalog, backup));
            } catch (IOException | JdbiException | FlywayException e) {
                // It was empty before, and must be again for the next try.
                flyway.clean();
                throw e;
            }
        } catch (IOException | JdbiException | FlywayException e) {
            throw new SetupException("Cannot restore the backup: " + e.getMessage(), e);
        }
    }

    static FluentConfiguration migrations(DatabaseAddress database) {
        return Flyway.configure().dataSource(database.url(), database.user(), database.password());
    }

    static SetupException fromNewerRelease() {
        return new SetupException("This backup was made by a newer Quasigrid. Update before you restore it.");
    }

    /** Drops foreign keys and disables triggers while the rows are loaded. Neither needs a superuser. */
    private static void load(SchemaCatalog catalog, BackupFile backup) throws IOException {
        List<String> missing = new ArrayList<>(catalog.tables());
        missing.remove(SchemaCatalog.HISTORY);
        backup.manifest().tables().forEach(table -> missing.remove(table.name()));
        if (!missing.isEmpty()) {
            throw new IOException("it lacks the table " + missing.get(0) + ".");
        }
        Handle sql = catalog.sql();
        List<SchemaCatalog.ForeignKey> keys = catalog.foreignKeys();
        keys.forEach(key -> alter(sql, key.table(), "DROP CONSTRAINT " + quoted(key.name())));
        for (Manifest.Table table : backup.manifest().tables()) {
            alter(sql, table.name(), "DISABLE TRIGGER USER");
            sql.execute("TRUNCATE " + quoted(table.name()));
            try (InputStream rows = backup.rowsOf(table)) {
                sql.getConnection()
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("COPY " + quoted(table.name()) + " (" + quoted(table.columns()) + ") FROM STDIN", rows);
            } catch (SQLException e) {
                throw new IOException(e.getMessage(), e);
            }
            alter(sql, table.name(), "ENABLE TRIGGER USER");
            sql.execute("ANALYZE " + quoted(table.name()));
        }
        keys.forEach(key -> alter(sql, key.table(), "ADD CONSTRAINT " + quoted(key.name()) + " " + key.definition()));
        backup.manifest()
                .sequences()
                .forEach((name, last) -> sql.execute("SELECT setval(CAST(? AS regclass), ?)", quoted(name), last));
    }

    private static void alter(Handle sql, String table, String change) {
        sql.execute("ALTER TABLE " + quoted(table) + " " + change);
    }
}
