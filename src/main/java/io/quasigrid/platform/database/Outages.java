package io.quasigrid.platform.database;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Tells a database that is away, full or stalled from a statement that is wrong. */
public final class Outages {
    private static final String DISK_FULL = "53100";

    private Outages() {}

    /**
     * Goes by the SQLSTATE: 55P03 is a lock timeout, and 25P03 a transaction left idle. The pool's own failures, such as a
     * timeout, have none.
     */
    public static boolean caused(@Nullable Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql
                    && (sql.getSQLState() == null || sql.getSQLState().matches("(08|53|57)...|55P03|25P03"))) {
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
