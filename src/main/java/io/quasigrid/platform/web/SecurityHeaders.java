package io.quasigrid.platform.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import java.util.regex.Pattern;

/** The headers and cookie attributes that every response carries. */
final class SecurityHeaders {
    /** Filters run from the highest priority down; refusals by the others need these headers too. */
    static final int PRIORITY = 1000;

    private static final String POLICY = "default-src 'self'; img-src 'self' data:; object-src 'none';"
            + " base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    /**
     * These answers hold recovery codes, personal data or what only admins may see, which neither a disk cache nor the
     * Back button may bring back.
     */
    private static final Pattern NEVER_STORED =
            Pattern.compile("(/api)?/(account|admin|recover|register|session|sign-in)(/.*)?");

    void register(@Observes Filters filters, TrustedProxies proxies) {
        filters.register(
                request -> {
                    request.addHeadersEndHandler(ignored -> complete(request, proxies.isTls(request.request())));
                    request.next();
                },
                PRIORITY);
    }

    private static void complete(RoutingContext request, boolean tls) {
        MultiMap headers = request.response()
                .headers()
                .set("content-security-policy", POLICY)
                .set("x-content-type-options", "nosniff")
                .set("referrer-policy", "same-origin")
                .set("cross-origin-opener-policy", "same-origin")
                .set("permissions-policy", "camera=(), microphone=(), geolocation=()");
        if (tls) {
            headers.set("strict-transport-security", "max-age=31536000");
        }
        if (!headers.contains(HttpHeaders.CACHE_CONTROL)) {
            boolean neverStored = NEVER_STORED
                    .matcher(String.valueOf(request.request().path()))
                    .matches();
            headers.set(HttpHeaders.CACHE_CONTROL, neverStored ? "no-store" : "private, no-cache");
        }
        for (Cookie cookie : request.request().cookies()) {
            // Only the cookies being set are HttpOnly; those that came with the request have no attributes.
            if (cookie.isHttpOnly()) {
                cookie.setSameSite(CookieSameSite.LAX).setSecure(tls);
            }
        }
    }
}
