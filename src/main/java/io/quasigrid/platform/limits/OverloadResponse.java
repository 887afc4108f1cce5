package io.quasigrid.platform.limits;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.logging.ThrottledLog;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.platform.web.ProblemDocuments;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Answers 503 to a request that the node has no capacity for, with a problem document under /api and a page elsewhere.
 */
@Singleton
final class OverloadResponse {

    /** The Retry-After time is drawn at random from this range, so that refused clients do not all return together. */
    private static final int SHORTEST_RETRY_SECONDS = 5;

    private static final int LONGEST_RETRY_SECONDS = 15;

    /** One instance serves every refusal and is never thrown, because refusing must cost as little as possible. */
    private final Problem busy = Problem.unavailable(Message.of("error.busy"));

    private final ProblemDocuments problems;
    private final Template page;
    private final Counter refused;
    private final ThrottledLog log = new ThrottledLog(OverloadResponse.class, Duration.ofMinutes(1));

    OverloadResponse(ProblemDocuments problems, @Location("busy.html") Template page, MeterRegistry meters) {
        this.problems = problems;
        this.page = page;
        refused = meters.counter("quasigrid.requests.refused");
    }

    void send(RoutingContext request) {
        refused.increment();
        log.warn(
                "overload",
                "This node is past its capacity, so it refuses some requests with 503. Games in progress go first.");
        String seconds = Integer.toString(
                ThreadLocalRandom.current().nextInt(SHORTEST_RETRY_SECONDS, LONGEST_RETRY_SECONDS + 1));
        HttpServerResponse response = request.response().putHeader(HttpHeaders.RETRY_AFTER, seconds);
        if (request.normalizedPath().startsWith("/api/")) {
            problems.refuse(request, busy);
            return;
        }
        // Only the answer to a GET reloads itself, because a browser would repeat a form's POST as a GET.
        boolean reloads = request.request().method().equals(HttpMethod.GET);
        if (reloads) {
            response.putHeader("refresh", seconds);
        }
        response.setStatusCode(busy.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/html;charset=UTF-8")
                .end(page.data("reloads", reloads).render());
        // Resuming discards any unread body. A client that is still sending might otherwise never read the answer.
        request.request().resume();
    }
}
