package io.quasigrid.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.channels.ClosedChannelException;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.jboss.resteasy.reactive.server.handlers.PublisherResponseHandler;
import org.junit.jupiter.api.Test;

class ClosedStreamLogTest {
    @Test
    void aWatcherWhoLeavesIsNotLoggedButOtherFailuresOfAStreamAre() {
        assertThat(isLogged(new ClosedChannelException())).isFalse();
        assertThat(isLogged(new IllegalStateException())).isTrue();
    }

    private static boolean isLogged(Throwable failure) {
        LogRecord entry = new LogRecord(Level.SEVERE, "Exception in SSE server handling");
        entry.setLoggerName(PublisherResponseHandler.class.getName());
        entry.setThrown(failure);
        return new OutageLogFilter().isLoggable(entry);
    }
}
