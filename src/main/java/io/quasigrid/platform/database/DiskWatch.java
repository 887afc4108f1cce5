package io.quasigrid.platform.database;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/**
 * Detects that the database's disk is full. It measures the embedded database's free space. SQL cannot measure an
 * external one's, so it also makes every database write a temporary file.
 */
@Singleton
public final class DiskWatch {
    /** The property in which {@code serve} names the data folder, if it started the embedded database. */
    public static final String FOLDER_PROPERTY = "quasigrid.embedded-folder";

    private static final Logger LOG = Logger.getLogger(DiskWatch.class);
    /** PostgreSQL's write-ahead log alone may grow by this much. */
    private static final long LOW_MEGABYTES = 1024;

    private static final int SECONDS_BETWEEN_TRIAL_WRITES = 10;

    private final Jdbi jdbi;
    private final Optional<DataFolder> folder;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "disk-watch"));
    private long checks;
    private long freeMegabytes = Long.MAX_VALUE;
    private boolean writeFailed;
    private volatile State state = State.OK;

    DiskWatch(Jdbi jdbi, @ConfigProperty(name = FOLDER_PROPERTY) Optional<Path> folder) {
        this.jdbi = jdbi;
        this.folder = folder.map(DataFolder::new);
    }

    /** Not in the constructor, which may run while the embedded database is still starting. */
    void start(@Observes StartupEvent event) {
        var unused = timer.scheduleWithFixedDelay(this::check, 0, 1, TimeUnit.SECONDS);
    }

    public boolean isFull() {
        return state == State.FULL;
    }

    /** A warning for admins only, because it names the folder. Empty while there is enough free space. */
    public synchronized Optional<String> warning() {
        String disk =
                folder.map(data -> "The disk of the data folder " + data.root()).orElse("The database's disk");
        return switch (state) {
            case OK -> Optional.empty();
            case LOW -> Optional.of(disk + " has only " + freeMegabytes + " MB free.");
            case FULL ->
                Optional.of(disk + " is full, so nothing can be saved. Players' moves wait on their devices."
                        + " Free some space, and the site goes on by itself.");
        };
    }

    /** Marks the disk as full if that is why a statement failed, which may be before the next check. */
    public void observe(Throwable failure) {
        if (Outages.isDiskFull(failure)) {
            recordWrite(true);
        }
    }

    @PreDestroy
    void stop() {
        timer.shutdownNow();
    }

    private void check() {
        if (folder.isPresent()) {
            recordFreeSpace(folder.get().freeMegabytes());
        }
        if (++checks % SECONDS_BETWEEN_TRIAL_WRITES == 0 || isFull()) {
            tryWriting();
        }
    }

    /** The rows spill to a temporary file of a megabyte, which needs no privilege and writes no WAL. */
    private void tryWriting() {
        try {
            jdbi.useTransaction(sql -> {
                sql.execute("SET LOCAL work_mem = '64kB'");
                sql.execute("SELECT count(*) FROM unnest(array_fill(repeat('x', 1000), ARRAY[1000]))");
            });
            recordWrite(false);
        } catch (JdbiException failure) {
            // Any other failure says nothing about the disk, and DatabaseWatch reports it.
            observe(failure);
        }
    }

    private synchronized void recordFreeSpace(long megabytes) {
        freeMegabytes = megabytes;
        update();
    }

    private synchronized void recordWrite(boolean failed) {
        writeFailed = failed;
        update();
    }

    private void update() {
        State before = state;
        if (writeFailed || freeMegabytes < DataFolder.NEEDED_MEGABYTES) {
            state = State.FULL;
        } else {
            state = freeMegabytes < LOW_MEGABYTES ? State.LOW : State.OK;
        }
        if (state != before) {
            if (before == State.FULL) {
                LOG.info("The database's disk has room again.");
            }
            warning().ifPresent(text -> LOG.log(isFull() ? Logger.Level.ERROR : Logger.Level.WARN, text));
        }
    }

    private enum State {
        OK,
        LOW,
        FULL
    }
}
