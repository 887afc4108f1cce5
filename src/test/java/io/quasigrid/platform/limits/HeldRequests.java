package io.quasigrid.platform.limits;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Stands in for slow work: holds each request with the header on its worker thread until the test lets go. */
@Singleton
public final class HeldRequests {
    static final String HEADER = "X-Hold";
    static final String IN_ITS_SLOT = "slot";
    static final String IN_A_LIMITER = "limiter";

    private final ConcurrencyLimiter limiter = ConcurrencyLimiter.withoutQueue(100, "The test's limiter is full.");
    private final AtomicInteger count = new AtomicInteger();
    private volatile CompletableFuture<Boolean> released = new CompletableFuture<>();

    @ServerRequestFilter
    public void filter(HttpHeaders headers) {
        String place = headers.getHeaderString(HEADER);
        if (IN_A_LIMITER.equals(place)) {
            limiter.run(this::hold);
        } else if (place != null) {
            hold();
        }
    }

    int count() {
        return count.get();
    }

    void releaseAll() {
        released.complete(true);
    }

    void reset() {
        count.set(0);
        released = new CompletableFuture<>();
    }

    private boolean hold() {
        count.incrementAndGet();
        return released.join();
    }
}
