package io.quasigrid.platform.database;

import io.quasigrid.platform.config.LocaleText;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The database that the environment names: an external one if a JDBC URL is set, otherwise the embedded one. */
public final class Database implements AutoCloseable {
    public static final String URL_VARIABLE = "QUARKUS_DATASOURCE_JDBC_URL";
    public static final String USER_VARIABLE = "QUARKUS_DATASOURCE_USERNAME";
    public static final String PASSWORD_VARIABLE = "QUARKUS_DATASOURCE_PASSWORD";

    private final DatabaseAddress address;
    private final @Nullable EmbeddedPostgres startedHere;

    private Database(DatabaseAddress address, @Nullable EmbeddedPostgres startedHere) {
        this.address = address;
        this.startedHere = startedHere;
    }

    /** Opens the database for writing. It refuses a read-only one, and a data folder that a server is using. */
    public static Database open() {
        return beginOpening().awaitStart();
    }

    /** Works like {@link #open}, but the embedded database may not accept connections until {@link #awaitStart}. */
    public static Database beginOpening() {
        Optional<Database> external = external();
        external.ifPresent(database -> database.address.requireWritable());
        return external.orElseGet(() -> beginEmbedded(dataFolder()));
    }

    /** Throws if a server is using the data folder. It starts nothing. */
    public static void requireUnused() {
        if (variable(URL_VARIABLE).isEmpty()) {
            EmbeddedPostgres.requireUnused(dataFolder());
        }
    }

    /** Connects to a running server's database, which may be read-only, and otherwise starts the embedded one. */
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
        return beginEmbedded(dataFolder).awaitStart();
    }

    public Database awaitStart() {
        if (startedHere != null) {
            startedHere.awaitStart();
        }
        return this;
    }

    /** Whether this object is creating the embedded database, or has created it. */
    public boolean isNew() {
        return startedHere != null && startedHere.isNew();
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

    private static Database beginEmbedded(Path dataFolder) {
        EmbeddedPostgres postgres = EmbeddedPostgres.beginStart(dataFolder);
        return new Database(postgres.address(), postgres);
    }

    private static Optional<Database> external() {
        return variable(URL_VARIABLE)
                .map(url -> reachable(
                        new DatabaseAddress(url, variable(USER_VARIABLE).orElse(""), verbatim(PASSWORD_VARIABLE))));
    }

    private static Database reachable(DatabaseAddress address) {
        return new Database(address.checked(), null);
    }

    private static Path dataFolder() {
        return Path.of(variable("QUASIGRID_DATA").orElse("data")).toAbsolutePath();
    }

    private static Optional<String> variable(String name) {
        return Optional.of(verbatim(name)).filter(value -> !value.isBlank());
    }

    private static String verbatim(String name) {
        String value = System.getenv().getOrDefault(name, "");
        if (LocaleText.isGarbled(value)) {
            throw new SetupException(name + LocaleText.ADVICE);
        }
        return value;
    }
}
