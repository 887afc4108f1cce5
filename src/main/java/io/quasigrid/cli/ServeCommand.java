package io.quasigrid.cli;

import io.quarkus.bootstrap.logging.InitialConfigurator;
import io.quarkus.bootstrap.logging.QuarkusDelayedHandler;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import io.quasigrid.platform.database.Database;
import io.quasigrid.platform.database.DatabaseAddress;
import io.quasigrid.platform.database.DiskWatch;
import io.quasigrid.platform.web.SiteListening;
import io.quasigrid.site.core.daily.FirstDailies;
import jakarta.enterprise.inject.spi.CDI;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
        name = "serve",
        mixinStandardHelpOptions = true,
        description = "Runs the site (the default command).",
        footerHeading = "%nEnvironment (docs/hosting.md has the rest):%n",
        footer = {
            "  QUARKUS_HTTP_HOST, QUARKUS_HTTP_PORT   where to listen (127.0.0.1, 8080)",
            "  QUASIGRID_DATA                         the folder of the embedded database",
            "  QUARKUS_DATASOURCE_JDBC_URL            use this PostgreSQL instead",
            "  QUASIGRID_ADMIN_PASSWORD               creates the first admin, 'admin'"
        })
final class ServeCommand implements Callable<Integer> {
    /** The class that Quarkus's build generates, and that {@link Quarkus#run} would load first. */
    private static final String QUARKUS_APPLICATION = "io.quarkus.runner.ApplicationImpl";

    @Override
    public Integer call() {
        checkEnvironment();
        // The JVM halts when its hooks end, so this one waits until requests have drained and the database is down.
        CompletableFuture<Void> stopped = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(stopped::join, "orderly-stop"));
        AtomicInteger exitCode = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        try (Database database = Database.beginOpening()) {
            use(database.address());
            database.embeddedFolder()
                    .ifPresent(folder -> System.setProperty(DiskWatch.FOLDER_PROPERTY, folder.toString()));
            dropEarlyInfoMessages();
            loadQuarkus();
            if (database.isNew()) {
                FirstDailies.startDrawing();
            }
            database.awaitStart();
            Quarkus.run(ReadyMessage.class, (code, cause) -> {
                exitCode.set(code);
                failure.set(cause);
            });
        } finally {
            stopped.complete(null);
        }
        Throwable cause = failure.get();
        if (cause != null) {
            throw StartFailures.explain(cause, System.getenv().keySet());
        }
        return exitCode.get();
    }

    /** Throws a one-line error for a bad setting, or for a data folder or port that is in use. */
    static void checkEnvironment() {
        ServeSettings settings = new ServeSettings(System.getenv(), System.getProperties());
        // Checked before the port, because a second server finds both in use, and another port would not help it.
        Database.requireUnused();
        settings.requireFreePort();
        settings.warnings().forEach(System.err::println);
    }

    /** Runs Quarkus's static initialization, which needs the database's address but makes no connection. */
    private static void loadQuarkus() {
        try {
            Class.forName(QUARKUS_APPLICATION, true, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException | ExceptionInInitializerError failure) {
            throw StartFailures.explain(failure, System.getenv().keySet());
        }
    }

    /** If the start fails before logging is configured, Quarkus prints all that was logged so far, at any level. */
    private static void dropEarlyInfoMessages() {
        QuarkusDelayedHandler log = InitialConfigurator.DELAYED_HANDLER;
        log.setFilter(entry -> log.isActivated() || entry.getLevel().intValue() >= Level.WARNING.intValue());
    }

    private static void use(DatabaseAddress database) {
        System.setProperty("quarkus.datasource.jdbc.url", database.url());
        System.setProperty("quarkus.datasource.username", database.user());
        System.setProperty("quarkus.datasource.password", database.password());
    }

    /** Runs once the site is up, and is the whole main program in dev mode. Public because Quarkus instantiates it. */
    @QuarkusMain(name = "dev")
    public static final class ReadyMessage implements QuarkusApplication {
        @Override
        public int run(String... arguments) {
            Config config = ConfigProvider.getConfig();
            String host = config.getValue("quarkus.http.host", String.class);
            System.out.println("Quasigrid is ready at http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                    + config.getValue("quarkus.http.port", String.class) + "/");
            CDI.current().getBeanManager().getEvent().fire(new SiteListening());
            Quarkus.waitForExit();
            return 0;
        }
    }
}
