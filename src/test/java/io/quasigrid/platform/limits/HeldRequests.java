package io.quasigrid.platform.limits;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Stands in for slow work: holds each request with the header until the test lets go. */
@Singleton
public final class HeldRequests {
    static final String HEADER = "X-Hold";
    static final String IN_ITS_SLOT = "slot";
    static final String IN_A_LIMITER = "limiter";
    static final String WITHOUT_A_THREAD = "no thread";

    private final ConcurrencyLimiter limiter = ConcurrencyLimiter.withoutQueue(100, "The test's limiter is full.");
    private final AtomicInteger count = new AtomicInteger();
    private volatile CompletableFuture<Boolean> released = new CompletableFuture<>();

    @ServerRequestFilter
    public void filter(HttpHeaders headers) {
        String place = headers.getHeaderString(HEADER);
        if (IN_A_LIMITER.equals(place)) {
            limiter.run(this::hold);
        } else if (IN_ITS_SLOT.equals(place)) {
            hold();
        }
    }

    /** As a move waits for its group. A route comes after every filter, and so after admission. */
    void holdWithoutAThread(@Observes Router router) {
        router.route().order(1).handler(request -> {
            if (WITHOUT_A_THREAD.equals(request.request().getHeader(HEADER))) {
                count.incrementAndGet();
                Future.fromCompletionStage(released, Vertx.currentContext()).onComplete(now -> request.end());
            } else {
                request.next();
            }
        });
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
