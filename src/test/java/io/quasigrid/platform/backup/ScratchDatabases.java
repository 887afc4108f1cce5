package io.quasigrid.platform.backup;

import io.quasigrid.platform.database.DatabaseAddress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jdbi.v3.core.Jdbi;

/** Further databases on the tests' PostgreSQL server. */
public final class ScratchDatabases {
    private ScratchDatabases() {}

    /** A backup as the site finds it once it has started. */
    public static DatabaseAddress migrated(Path backupFile) throws IOException {
        DatabaseAddress database = restored(backupFile);
        Restore.migrations(database).load().migrate();
        return database;
    }

    static DatabaseAddress restored(Path backupFile) throws IOException {
        DatabaseAddress database = newDatabase();
        try (BackupFile backup = BackupFile.open(backupFile)) {
            Restore.into(database, backup);
        }
        return database;
    }

    static DatabaseAddress newDatabase() {
        String name = "restored_" + UUID.randomUUID().toString().replace("-", "");
        DatabaseAddress site = site();
        Jdbi.create(site::connect).useHandle(sql -> sql.execute("CREATE DATABASE " + name));
        return new DatabaseAddress(site.url().replaceFirst("/postgres$", "/" + name), site.user(), site.password());
    }

    static DatabaseAddress site() {
        UnaryOperator<String> setting =
                name -> ConfigProvider.getConfig().getValue("quarkus.datasource." + name, String.class);
        return new DatabaseAddress(setting.apply("jdbc.url"), setting.apply("username"), setting.apply("password"));
    }
}
