package io.quasigrid.platform.database;

import io.agroal.api.AgroalDataSource;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Polls the database, so that during an outage requests are refused at once instead of piling up. A read-only database
 * counts as away. It uses a connection outside the pool, because an exhausted pool is not an outage.
 */
@Singleton
public final class DatabaseWatch {
    private static final Logger LOG = Logger.getLogger(DatabaseWatch.class);
    private static final int PERIOD_MILLIS = 500;
    private static final int ANSWER_SECONDS = 2;
    private static final int FIRST_LOGIN_SECONDS = 15;

    private final AgroalDataSource pool;
    private final PoolConnections connections;
    private final DatabaseAddress address;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "database-watch"));
    private @Nullable Connection probe;
    private volatile boolean away;

    DatabaseWatch(AgroalDataSource pool, PoolConnections connections, DatabaseAddress address) {
        this.pool = pool;
        this.connections = connections;
        this.address = address;
    }

    /** Not in the constructor, which may run while the embedded database is still starting. */
    void start(@Observes StartupEvent event) {
        var unused = timer.scheduleWithFixedDelay(this::poll, 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    public boolean isAway() {
        return away;
    }

    @PreDestroy
    void stop() {
        timer.shutdownNow();
    }

    private void poll() {
        if (isProbeWritable()) {
            return;
        }
        try {
            boolean reconnecting = probe != null || away;
            if (probe != null) {
                probe.close();
            }
            probe = address.connectWithin(probe == null ? FIRST_LOGIN_SECONDS : ANSWER_SECONDS);
            probe.setNetworkTimeout(Runnable::run, ANSWER_SECONDS * 1000);
            Sessions.requireWritable(probe);
            if (reconnecting) {
                // The pool's connections are broken as well, or lead to a server that is no longer the primary.
                pool.flush(AgroalDataSource.FlushMode.GRACEFUL);
            }
            if (away) {
                LOG.info("The database is back.");
            }
            away = false;
        } catch (SQLException e) {
            if (!away && !timer.isShutdown()) {
                LOG.warnf("The database is away, so requests get 503 until it returns: %s", e.getMessage());
            }
            away = true;
            connections.abortAll();
        }
    }

    /** False throughout an outage, so that each poll connects anew and can find another primary. */
    private boolean isProbeWritable() {
        if (probe == null || away) {
            return false;
        }
        try {
            Sessions.requireWritable(probe);
            return true;
        } catch (SQLException lost) {
            return false;
        }
    }
}
