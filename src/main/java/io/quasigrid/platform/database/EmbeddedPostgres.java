package io.quasigrid.platform.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.jboss.logging.Logger;

/** Runs a PostgreSQL server in the data folder, with durable commits and a password, and restarts it if it dies. */
final class EmbeddedPostgres implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(EmbeddedPostgres.class);
    private static final String USER = "quasigrid";
    private static final String WAIT_FOR_RECOVERY = "--timeout=300";

    private final DataFolder folder;
    private final FileChannel lock;
    private final boolean isNew;
    private final CompletableFuture<PostgresPrograms> started;
    private final int port;
    private final DatabaseAddress address;
    private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "postgres-watchdog");
        thread.setDaemon(true);
        return thread;
    });
    private String lastLaunchFailure = "";

    private EmbeddedPostgres(DataFolder folder, FileChannel lock) throws IOException {
        this.folder = folder;
        this.lock = lock;
        isNew = !existsIn(folder.root());
        if (isNew) {
            folder.writeNewPassword();
        }
        ServerSocket reserved = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        port = reserved.getLocalPort();
        address = addressOf(folder, port);
        started = CompletableFuture.supplyAsync(
                () -> start(reserved), task -> new Thread(task, "postgres-start").start());
    }

    /** Returns as soon as the address is known. The server starts on another thread; see {@link #awaitStart}. */
    static EmbeddedPostgres beginStart(Path root) {
        try {
            PostgresPrograms.requireAccessTo(root);
            DataFolder folder = DataFolder.create(root);
            return new EmbeddedPostgres(folder, folder.lock());
        } catch (IOException e) {
            throw DataFolder.unusable(root, e);
        }
    }

    static void requireUnused(Path root) {
        try {
            if (existsIn(root)) {
                new DataFolder(root).lock().close();
            }
        } catch (IOException e) {
            throw DataFolder.unusable(root, e);
        }
    }

    static boolean existsIn(Path root) {
        return Files.exists(new DataFolder(root).cluster().resolve("PG_VERSION"));
    }

    /** The address of the database of a server that is running on this folder. */
    static Optional<DatabaseAddress> addressIfInUse(Path root) {
        try {
            DataFolder folder = DataFolder.create(root);
            Optional<FileChannel> lock = folder.tryLock();
            if (lock.isPresent()) {
                lock.get().close();
                return Optional.empty();
            }
            Postmaster postmaster = Postmaster.runningIn(folder)
                    .orElseThrow(() -> new SetupException("The database in " + root + " is starting. Try again."));
            return Optional.of(addressOf(folder, postmaster.port()));
        } catch (IOException e) {
            throw DataFolder.unusable(root, e);
        }
    }

    Path root() {
        return folder.root();
    }

    DatabaseAddress address() {
        return address;
    }

    boolean isNew() {
        return isNew;
    }

    /** Waits until the server accepts connections, or throws the reason why it cannot. */
    void awaitStart() {
        try {
            started.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof SetupException mistake ? mistake : failure;
        }
    }

    @Override
    public synchronized void close() {
        PostgresPrograms programs = started.exceptionally(failure -> null).join();
        watchdog.shutdown();
        try (lock) {
            if (programs != null) {
                stopIfRunning(programs);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** On macOS, fsync leaves the data in the drive's own cache, where a power cut loses it. */
    static String durabilityOptions(String platform) {
        return "-c fsync=on -c synchronous_commit=on"
                + (platform.startsWith("darwin") ? " -c wal_sync_method=fsync_writethrough" : "");
    }

    private static DatabaseAddress addressOf(DataFolder folder, int port) throws IOException {
        return new DatabaseAddress("jdbc:postgresql://127.0.0.1:" + port + "/postgres", USER, folder.password());
    }

    /** {@code reserved} keeps other programs from taking the port until the server is about to listen on it. */
    private PostgresPrograms start(ServerSocket reserved) {
        try {
            PostgresPrograms programs;
            try (reserved) {
                programs = PostgresPrograms.installedIn(folder.programs());
                if (isNew) {
                    createCluster(programs);
                }
                // A server that was killed leaves its database running.
                stopIfRunning(programs);
            }
            launch(programs);
            programs.deleteOtherCopies();
            var unused = watchdog.scheduleWithFixedDelay(() -> relaunchIfDead(programs), 1, 1, TimeUnit.SECONDS);
            return programs;
        } catch (IOException e) {
            throw DataFolder.unusable(folder.root(), e);
        }
    }

    /** Runs initdb in a temporary folder and renames it, so that an interruption leaves no partial cluster. */
    private void createCluster(PostgresPrograms programs) throws IOException {
        Path partial = folder.root().resolve("postgres.new");
        FileUtils.deleteDirectory(partial.toFile());
        programs.initdb(
                "--pgdata=" + partial,
                "--username=" + USER,
                "--pwfile=" + folder.passwordFile(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--data-checksums");
        Files.move(partial, folder.cluster(), StandardCopyOption.ATOMIC_MOVE);
    }

    private void launch(PostgresPrograms programs) throws IOException {
        // No server of this folder is running, but PostgreSQL would mistake a reused process id for one.
        Files.deleteIfExists(Postmaster.lockFile(folder));
        String options = "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=''"
                + " -c log_checkpoints=off " + durabilityOptions(PostgresPrograms.platform());
        try {
            control(programs, "start", "--log=" + folder.log(), "--options=" + options);
        } catch (IOException e) {
            // On a full disk PostgreSQL cannot even write its reason.
            throw new IOException(
                    folder.freeMegabytes() < DataFolder.NEEDED_MEGABYTES
                            ? "PostgreSQL did not start, because the disk is full"
                            : "PostgreSQL did not start; " + folder.log() + " says why",
                    e);
        }
    }

    private void stopIfRunning(PostgresPrograms programs) throws IOException {
        if (Postmaster.runningIn(folder).isPresent()) {
            control(programs, "stop", "--mode=fast", "--silent");
        }
    }

    private void control(PostgresPrograms programs, String action, String firstOption, String secondOption)
            throws IOException {
        programs.run("pg_ctl", action, "--pgdata=" + folder.cluster(), WAIT_FOR_RECOVERY, firstOption, secondOption);
    }

    private synchronized void relaunchIfDead(PostgresPrograms programs) {
        try {
            if (!watchdog.isShutdown() && Postmaster.runningIn(folder).isEmpty()) {
                if (lastLaunchFailure.isEmpty()) {
                    LOG.warn("The embedded database has stopped; starting it again.");
                }
                launch(programs);
            }
            lastLaunchFailure = "";
        } catch (IOException e) {
            String failure = String.valueOf(e.getMessage());
            if (!failure.equals(lastLaunchFailure)) {
                LOG.warn(failure + ". The site tries again every second.");
            }
            lastLaunchFailure = failure;
        }
    }
}
