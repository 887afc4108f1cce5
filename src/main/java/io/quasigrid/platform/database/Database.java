package io.quasigrid.platform.database;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The database that the environment names: an external one if a JDBC URL is set, otherwise the embedded one. */
public final class Database implements AutoCloseable {
    private final DatabaseAddress address;
    private final @Nullable EmbeddedPostgres startedHere;

    private Database(DatabaseAddress address, @Nullable EmbeddedPostgres startedHere) {
        this.address = address;
        this.startedHere = startedHere;
    }

    /** Opens the database, and refuses a data folder that a server is using. */
    public static Database open() {
        return external().orElseGet(() -> embedded(dataFolder()));
    }

    /** Opens the database for a command that can work beside a running server. */
    public static Database openOrJoin() {
        return external().orElseGet(() -> {
            Path folder = dataFolder();
            if (!EmbeddedPostgres.existsIn(folder)) {
                throw new SetupException("There is no site in " + folder + ". Set QUASIGRID_DATA to its data folder.");
            }
            return EmbeddedPostgres.addressIfInUse(folder)
                    .map(Database::reachable)
                    .orElseGet(() -> embedded(folder));
        });
    }

    /** Starts the embedded database in {@code dataFolder}, creating it on first use. */
    public static Database embedded(Path dataFolder) {
        EmbeddedPostgres postgres = EmbeddedPostgres.start(dataFolder);
        return new Database(postgres.address(), postgres);
    }

    public DatabaseAddress address() {
        return address;
    }

    /** Empty unless this object started the embedded database. */
    public Optional<Path> embeddedFolder() {
        return Optional.ofNullable(startedHere).map(EmbeddedPostgres::root);
    }

    /** Stops the database if this object started it. */
    @Override
    public void close() {
        if (startedHere != null) {
            startedHere.close();
        }
    }

    private static Optional<Database> external() {
        return variable("QUARKUS_DATASOURCE_JDBC_URL")
                .map(url -> reachable(new DatabaseAddress(
                        url,
                        variable("QUARKUS_DATASOURCE_USERNAME").orElse(""),
                        variable("QUARKUS_DATASOURCE_PASSWORD").orElse(""))));
    }

    private static Database reachable(DatabaseAddress address) {
        address.requireReachable();
        return new Database(address, null);
    }

    private static Path dataFolder() {
        return Path.of(variable("QUASIGRID_DATA").orElse("data")).toAbsolutePath();
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
