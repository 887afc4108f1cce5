package io.quasigrid.platform.web;

import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses a body that is too large for its route, before reading it. */
@Singleton
public final class BodyLimits {
    /** Room for every note of a 30×30 in one batch of moves. */
    private static final long DEFAULT_BYTES = 256 * 1024;

    private static final int AFTER_THE_SITE_WIDE_LIMIT = 1;
    private static final String REFUSAL_KEY = "quasigrid.body-refusal";

    private final List<BodyLimit> raised;
    private final ProblemDocuments problems;

    BodyLimits(Instance<BodyLimit> raised, ProblemDocuments problems) {
        this.raised = raised.stream().toList();
        this.problems = problems;
    }

    void register(@Observes Filters filters) {
        filters.register(this::enforce, AFTER_THE_SITE_WIDE_LIMIT);
    }

    /** An error page needs the request's scope, which begins after {@link #enforce}. */
    @ServerRequestFilter(preMatching = true)
    public void refuseWithAPage(RoutingContext request) {
        Problem refusal = request.get(REFUSAL_KEY);
        if (refusal != null) {
            throw refusal;
        }
    }

    private void enforce(RoutingContext request) {
        long limit = DEFAULT_BYTES;
        for (BodyLimit route : raised) {
            if (request.normalizedPath().startsWith(route.pathPrefix())) {
                limit = Math.max(limit, route.bytes());
            }
        }
        // A chunked body declares no length. Quarkus counts it against this key, and past it sends a 413 with no body.
        // The margin lets a route that counts for itself answer first.
        request.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, limit + limit / 64);
        String declared = request.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        if (declared != null && Long.parseLong(declared) > limit) {
            if (request.normalizedPath().startsWith("/api/")) {
                problems.refuse(request, BodyLimit.refusal(limit));
                return;
            }
            request.put(REFUSAL_KEY, BodyLimit.refusal(limit));
            // A browser shows the answer only once it has sent everything.
            request.addEndHandler(answered -> request.request().resume());
        }
        request.next();
    }
}
