package io.quasigrid.platform.limits;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.platform.web.ProblemDocuments;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jboss.logging.Logger;

/** The 503 for a request that the node has no capacity for: a problem document under /api, and a page elsewhere. */
@Singleton
final class OverloadResponse {
    private static final Logger LOG = Logger.getLogger(OverloadResponse.class);
    private static final long WARNING_PERIOD_NANOS = TimeUnit.MINUTES.toNanos(1);

    /** Drawn at random between these, so that a refused crowd does not return all at once. */
    private static final int SHORTEST_RETRY_SECONDS = 5;

    private static final int LONGEST_RETRY_SECONDS = 15;

    /** Made once, because a refusal must cost little. It is never thrown. */
    private final Problem busy = Problem.unavailable(Message.of("error.busy"));

    private final ProblemDocuments problems;
    private final Template page;
    private final Counter refused;
    private final AtomicLong nextWarning = new AtomicLong(System.nanoTime());

    OverloadResponse(ProblemDocuments problems, @Location("busy.html") Template page, MeterRegistry meters) {
        this.problems = problems;
        this.page = page;
        refused = meters.counter("quasigrid.requests.refused");
    }

    void send(RoutingContext request) {
        refused.increment();
        warnTheHost();
        String seconds = Integer.toString(
                ThreadLocalRandom.current().nextInt(SHORTEST_RETRY_SECONDS, LONGEST_RETRY_SECONDS + 1));
        HttpServerResponse response = request.response().putHeader(HttpHeaders.RETRY_AFTER, seconds);
        if (request.normalizedPath().startsWith("/api/")) {
            problems.refuse(request, busy);
            return;
        }
        // A refresh would turn a form's POST into a GET.
        boolean reloads = request.request().method().equals(HttpMethod.GET);
        if (reloads) {
            response.putHeader("refresh", seconds);
        }
        response.setStatusCode(busy.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/html;charset=UTF-8")
                .end(page.data("reloads", reloads).render());
        // Discards an unread body, so that the client gets to read the answer.
        request.request().resume();
    }

    private void warnTheHost() {
        long now = System.nanoTime();
        long due = nextWarning.get();
        if (now - due >= 0 && nextWarning.compareAndSet(due, now + WARNING_PERIOD_NANOS)) {
            LOG.warn(
                    "This node is past its capacity, so it refuses some requests with 503. Games in progress go first.");
        }
    }
}
