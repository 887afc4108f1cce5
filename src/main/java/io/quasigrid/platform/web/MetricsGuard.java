package io.quasigrid.platform.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Requires the bearer token for the Prometheus metrics. With no token configured, every request is refused. */
@Singleton
final class MetricsGuard {
    private final Optional<String> token;
    private final ProblemDocuments problems;

    MetricsGuard(@ConfigProperty(name = "quasigrid.metrics-token") Optional<String> token, ProblemDocuments problems) {
        this.token = token;
        this.problems = problems;
    }

    void register(@Observes Filters filters) {
        filters.register(this::guard, SecurityHeaders.PRIORITY - 2);
    }

    private void guard(RoutingContext request) {
        if (request.normalizedPath().startsWith("/q/metrics") && !hasToken(request)) {
            problems.refuse(request, Problem.forbidden("Metrics need the bearer token in QUASIGRID_METRICS_TOKEN."));
        } else {
            request.next();
        }
    }

    private boolean hasToken(RoutingContext request) {
        String offered = request.request().getHeader(HttpHeaders.AUTHORIZATION);
        // A header is decoded as one character for each byte.
        return offered != null
                && token.isPresent()
                && MessageDigest.isEqual(offered.getBytes(ISO_8859_1), ("Bearer " + token.get()).getBytes(UTF_8));
    }
}
