package io.quasigrid.platform.web;

import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;

/** Refuses a body that is too large for its route, before reading it. */
@Singleton
final class BodyLimits {
    /** Room for every note of a 30×30 in one batch of moves. */
    private static final long DEFAULT_BYTES = 256 * 1024;

    private static final int AFTER_THE_SITE_WIDE_LIMIT = 1;

    private final List<BodyLimit> raised;
    private final ProblemDocuments problems;

    BodyLimits(Instance<BodyLimit> raised, ProblemDocuments problems) {
        this.raised = raised.stream().toList();
        this.problems = problems;
    }

    void register(@Observes Filters filters) {
        filters.register(this::enforce, AFTER_THE_SITE_WIDE_LIMIT);
    }

    private void enforce(RoutingContext request) {
        long limit = DEFAULT_BYTES;
        for (BodyLimit route : raised) {
            if (request.normalizedPath().startsWith(route.pathPrefix())) {
                limit = Math.max(limit, route.bytes());
            }
        }
        String declared = request.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        if (declared != null && Long.parseLong(declared) > limit) {
            problems.refuse(
                    request, Problem.of(413, "The request is too large: the limit here is " + limit / 1024 + " kB."));
            return;
        }
        // A chunked body declares no length; Quarkus counts it against this key as it arrives.
        request.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, limit);
        request.next();
    }
}
