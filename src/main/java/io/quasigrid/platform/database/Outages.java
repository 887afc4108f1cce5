package io.quasigrid.platform.database;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Distinguishes failures of the database (unreachable, read-only, full or stalled) from errors in a statement. */
public final class Outages {
    static final String READ_ONLY = "25006";
    private static final String DISK_FULL = "53100";

    private Outages() {}

    /**
     * Whether an outage caused the failure, by its SQLSTATE: 08 is a connection error, 53 a lack of resources, 57 a
     * shutdown or cancellation, 55P03 a lock timeout, 25P03 an idle transaction's timeout, and 25006 a write to a server
     * that is read-only, as after a failover. The pool's own failures, such as a timeout, have no SQLSTATE.
     */
    public static boolean caused(@Nullable Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql
                    && (sql.getSQLState() == null || sql.getSQLState().matches("(08|53|57)...|55P03|25P03|25006"))) {
                return true;
            }
        }
        return false;
    }

    public static boolean isDiskFull(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql && DISK_FULL.equals(sql.getSQLState())) {
                return true;
            }
        }
        return false;
    }
}
