package io.quasigrid.platform.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quasigrid.engine.text.Message;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;

/** Refuses writes, and all use of the JSON routes, that a browser marks as coming from another site. */
@Singleton
final class CrossSiteGuard {
    private final ProblemDocuments problems;
    private final TrustedProxies proxies;

    CrossSiteGuard(ProblemDocuments problems, TrustedProxies proxies) {
        this.problems = problems;
        this.proxies = proxies;
    }

    void register(@Observes Filters filters) {
        filters.register(this::guard, SecurityHeaders.PRIORITY - 1);
    }

    private void guard(RoutingContext context) {
        HttpServerRequest request = context.request();
        boolean api = context.normalizedPath().startsWith("/api/");
        boolean reads =
                request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
        if ((api || !reads) && isFromAnotherSite(request)) {
            problems.refuse(context, Problem.forbidden(Message.of("error.crossSite")));
            return;
        }
        String type = String.valueOf(request.getHeader(HttpHeaders.CONTENT_TYPE));
        boolean plainForm = type.startsWith(MediaType.APPLICATION_FORM_URLENCODED);
        if (!api && !reads && !plainForm && !type.startsWith(MediaType.MULTIPART_FORM_DATA)) {
            // Quarkus checks the CSRF token only if the Content-Type is a form's.
            problems.refuse(context, Problem.of(415, Message.of("error.formOnly")));
            return;
        }
        if (api && plainForm) {
            // curl sends a form's Content-Type by default. No JSON route takes a form, or should ask for a CSRF token.
            request.headers().set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM);
        }
        context.next();
    }

    private boolean isFromAnotherSite(HttpServerRequest request) {
        String site = request.getHeader("sec-fetch-site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        // Browsers send Sec-Fetch-Site only over TLS or to loopback, but send Origin with every write.
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        return origin != null && !origin.endsWith("://" + proxies.host(request));
    }
}
