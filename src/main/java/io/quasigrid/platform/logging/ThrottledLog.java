package io.quasigrid.platform.logging;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.ConcurrentMap;
import org.jboss.logging.Logger;

/** Logs each kind of warning at most once in a period, for failures that may affect every request. */
public final class ThrottledLog {
    private final Logger log;
    private final ConcurrentMap<String, Boolean> recent;

    public ThrottledLog(Class<?> source, Duration period) {
        log = Logger.getLogger(source);
        recent = Caffeine.newBuilder()
                .expireAfterWrite(period)
                .<String, Boolean>build()
                .asMap();
    }

    /** {@code kind} must come from a small set, and never from a request. */
    public void warn(String kind, String message) {
        if (recent.putIfAbsent(kind, true) == null) {
            log.warn(message);
        }
    }
}
