package io.quasigrid.platform.web;

import io.quarkus.logging.LoggingFilter;
import io.quarkus.runtime.util.ExceptionUtil;
import io.quasigrid.platform.database.Outages;
import io.quasigrid.platform.logging.ThrottledLog;
import java.nio.channels.ClosedChannelException;
import java.time.Duration;
import java.util.logging.Filter;
import java.util.logging.LogRecord;

/**
 * Keeps the stack traces of broken connections out of the log. During a database outage, the scheduler's trace at every
 * poll becomes one line a minute. A client that leaves while an event is being written to it is not logged at all.
 */
@LoggingFilter(name = "broken-connections")
public final class BrokenConnectionLogFilter implements Filter {
    private final ThrottledLog log = new ThrottledLog(BrokenConnectionLogFilter.class, Duration.ofMinutes(1));

    @Override
    public boolean isLoggable(LogRecord entry) {
        Throwable failure = entry.getThrown();
        if (isAboutAClosedStream(entry)) {
            return false;
        }
        if (!String.valueOf(entry.getLoggerName()).startsWith("com.github.kagkarlsson") || !Outages.caused(failure)) {
            return true;
        }
        log.warn("outage", "Background work waits for the database: " + ExceptionUtil.getRootCause(failure));
        return false;
    }

    /** Quarkus logs the failed write and resets the response, and Netty then warns of that second failure. */
    private static boolean isAboutAClosedStream(LogRecord entry) {
        String logger = String.valueOf(entry.getLoggerName());
        if (logger.endsWith(".PublisherResponseHandler")) {
            return entry.getThrown() instanceof ClosedChannelException;
        }
        String message = String.valueOf(entry.getMessage());
        return logger.startsWith("io.netty.") && message.contains("StacklessClosedChannelException");
    }
}
