package io.quasigrid.platform.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import java.util.regex.Pattern;

/**
 * Hides a {@code csrf-token} cookie that is not one of this site's tokens. Cookies are shared among a host's ports and
 * subdomains, and Quarkus refuses every request that carries such a one, when it could issue a new token.
 */
final class ForeignCsrfCookieFilter {
    /** The site's own token is 16 bytes in URL-safe Base64. */
    private static final Pattern FOREIGN_TOKEN = Pattern.compile("(^|;)\\s*csrf-token=(?![A-Za-z0-9_-]{22}(;|$))[^;]*");

    void register(@Observes Filters filters) {
        filters.register(ForeignCsrfCookieFilter::hide, HostCookiePrefix.PRIORITY - 1);
    }

    private static void hide(RoutingContext request) {
        MultiMap headers = request.request().headers();
        String cookies = headers.get(HttpHeaders.COOKIE);
        if (cookies != null && cookies.contains("csrf-token")) {
            headers.set(HttpHeaders.COOKIE, FOREIGN_TOKEN.matcher(cookies).replaceAll(""));
        }
        request.next();
    }
}
