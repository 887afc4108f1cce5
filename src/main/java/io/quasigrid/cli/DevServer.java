package io.quasigrid.cli;

import io.quasigrid.platform.database.Database;
import io.quasigrid.platform.database.SetupException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The process behind {@code ./run dev}. It starts the database, and then the command in its arguments, which is
 * {@code mvn quarkus:dev}. Quarkus restarts the site after each edit, so the database has to be owned from outside it.
 */
public final class DevServer {
    private static final int SECONDS_TO_STOP = 15;

    private DevServer() {}

    public static void main(String... command) throws IOException {
        int exitCode;
        try {
            exitCode = run(command);
        } catch (SetupException mistake) {
            System.err.println(mistake.getMessage());
            exitCode = Main.BAD_INPUT;
        }
        System.exit(exitCode);
    }

    private static int run(String... command) throws IOException {
        ServeCommand.checkEnvironment();
        CompletableFuture<Void> signalled = new CompletableFuture<>();
        CompletableFuture<Void> stopped = new CompletableFuture<>();
        // The JVM halts when its hooks end, so this one waits until the site and the database have stopped.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            signalled.complete(null);
            stopped.join();
        }));
        try (Database database = Database.open()) {
            ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
            Map<String, String> environment = builder.environment();
            environment.put(Database.URL_VARIABLE, database.address().url());
            environment.put(Database.USER_VARIABLE, database.address().user());
            environment.put(Database.PASSWORD_VARIABLE, database.address().password());
            Process maven = builder.start();
            CompletableFuture.anyOf(signalled, maven.onExit()).join();
            stopWithDescendants(maven);
            return maven.onExit().join().exitValue();
        } finally {
            stopped.complete(null);
        }
    }

    /** Ctrl-C reaches every process of the terminal, but {@code kill} reaches only this one. */
    private static void stopWithDescendants(Process maven) {
        List<ProcessHandle> processes =
                Stream.concat(Stream.of(maven.toHandle()), maven.descendants()).toList();
        for (ProcessHandle process : processes) {
            process.destroy();
            process.onExit()
                    .completeOnTimeout(process, SECONDS_TO_STOP, TimeUnit.SECONDS)
                    .join()
                    .destroyForcibly();
        }
    }
}
