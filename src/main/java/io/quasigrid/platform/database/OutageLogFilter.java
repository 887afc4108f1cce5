package io.quasigrid.platform.database;

import io.quarkus.logging.LoggingFilter;
import io.quarkus.runtime.util.ExceptionUtil;
import io.quasigrid.platform.logging.ThrottledLog;
import java.time.Duration;
import java.util.logging.Filter;
import java.util.logging.LogRecord;

/** During an outage, replaces the scheduler's stack trace at every poll with one line a minute. */
@LoggingFilter(name = "outages")
public final class OutageLogFilter implements Filter {
    private final ThrottledLog log = new ThrottledLog(OutageLogFilter.class, Duration.ofMinutes(1));

    @Override
    public boolean isLoggable(LogRecord entry) {
        Throwable failure = entry.getThrown();
        if (!String.valueOf(entry.getLoggerName()).startsWith("com.github.kagkarlsson") || !Outages.caused(failure)) {
            return true;
        }
        log.warn(
                "outage",
                "Background work waits for the database: "
                        + ExceptionUtil.getRootCause(failure).getMessage());
        return false;
    }
}
