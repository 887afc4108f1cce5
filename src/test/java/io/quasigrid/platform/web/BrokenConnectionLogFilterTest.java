package io.quasigrid.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.Scheduler;
import io.netty.util.concurrent.DefaultPromise;
import java.nio.channels.ClosedChannelException;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.jboss.resteasy.reactive.server.handlers.PublisherResponseHandler;
import org.junit.jupiter.api.Test;

class BrokenConnectionLogFilterTest {
    private final Throwable outage = new IllegalStateException(new SQLException("An I/O error.", "08006"));
    private final Throwable bug = new IllegalStateException(new SQLException("Bad syntax.", "42601"));

    @Test
    void aWatcherWhoLeavesIsNotLoggedButOtherFailuresOfAStreamAre() {
        assertThat(isLogged(PublisherResponseHandler.class, "SSE failed", new ClosedChannelException()))
                .isFalse();
        assertThat(isLogged(PublisherResponseHandler.class, "SSE failed", bug)).isTrue();
        assertThat(isLogged(DefaultPromise.class, "Failed: io.netty.channel.StacklessClosedChannelException", bug))
                .isFalse();
        assertThat(isLogged(DefaultPromise.class, "Failed: java.lang.OutOfMemoryError", bug))
                .isTrue();
    }

    @Test
    void theSchedulersTraceIsDroppedOnlyForAnOutage() {
        assertThat(isLogged(Scheduler.class, "Polling failed", outage)).isFalse();
        assertThat(isLogged(Scheduler.class, "Polling failed", bug)).isTrue();
        assertThat(isLogged(ProblemMapper.class, "A request failed", outage)).isTrue();
    }

    private static boolean isLogged(Class<?> source, String message, Throwable failure) {
        LogRecord entry = new LogRecord(Level.SEVERE, message);
        entry.setLoggerName(source.getName());
        entry.setThrown(failure);
        return new BrokenConnectionLogFilter().isLoggable(entry);
    }
}
