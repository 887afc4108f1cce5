package io.quasigrid.platform.database;

import io.quarkus.logging.LoggingFilter;
import java.util.logging.Filter;
import java.util.logging.LogRecord;

/** {@link DatabaseWatch} reports an outage once; without this the scheduler adds a stack trace at every poll. */
@LoggingFilter(name = "outages")
public final class OutageLogFilter implements Filter {
    @Override
    public boolean isLoggable(LogRecord entry) {
        return !String.valueOf(entry.getLoggerName()).startsWith("com.github.kagkarlsson")
                || !Outages.caused(entry.getThrown());
    }
}
