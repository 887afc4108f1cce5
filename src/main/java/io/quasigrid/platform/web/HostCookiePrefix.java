package io.quasigrid.platform.web;

import io.netty.handler.codec.http.cookie.ServerCookieDecoder;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * Under TLS, gives the site's cookies the {@code __Host-} prefix, so that a browser lets neither another subdomain nor
 * plain HTTP overwrite them. The rest of the code sees only the plain names. A cookie that arrives under its plain name
 * alone is still read, and is replaced by a prefixed one.
 */
final class HostCookiePrefix {
    /** Cookies are parsed once, on first use, so this must come before every filter that reads one. */
    static final int PRIORITY = Integer.MAX_VALUE;

    private static final String PREFIX = "__Host-";
    private static final List<String> NAMES = List.of("quasigrid", "quasigrid-language", "csrf-token");

    /**
     * A request does not say when a cookie ends, so its replacement gets the longest life that browsers allow. The
     * database still ends a sign-in on time.
     */
    private static final Duration REPLACEMENT_LIFE = Duration.ofDays(400);

    void register(@Observes Filters filters, TrustedProxies proxies) {
        filters.register(
                request -> {
                    if (proxies.isTls(request.request())) {
                        Map<String, String> received =
                                removePrefixes(request.request().headers());
                        request.addHeadersEndHandler(ignored -> addPrefixes(request, received));
                    }
                    request.next();
                },
                PRIORITY);
    }

    /** Leaves only the site's cookies in the request, under their plain names. Returns all as they were received. */
    private static Map<String, String> removePrefixes(MultiMap headers) {
        Map<String, String> received = new HashMap<>();
        for (String header : headers.getAll(HttpHeaders.COOKIE)) {
            ServerCookieDecoder.STRICT
                    .decodeAll(header)
                    .forEach(cookie -> received.putIfAbsent(cookie.name(), cookie.value()));
        }
        StringJoiner plain = new StringJoiner("; ");
        for (String name : NAMES) {
            String value = received.getOrDefault(PREFIX + name, received.get(name));
            if (value != null) {
                plain.add(name + "=" + value);
            }
        }
        headers.set(HttpHeaders.COOKIE, plain.toString());
        return received;
    }

    private static void addPrefixes(RoutingContext request, Map<String, String> received) {
        HttpServerResponse response = request.response();
        // A shared cache must never be handed somebody's cookie.
        if (Objects.toString(response.headers().get(HttpHeaders.CACHE_CONTROL), "")
                .contains("public")) {
            return;
        }
        // Scripts may look for the plain name, and the prefix protects only browsers, which send this header.
        boolean keepsPlainNames = request.request().getHeader("sec-fetch-site") == null
                && String.valueOf(request.request().path()).startsWith("/api/");
        for (String name : NAMES) {
            // Only the cookies being set are HttpOnly; those that came with the request have no attributes.
            request.request().cookies(name).stream()
                    .filter(Cookie::isHttpOnly)
                    .findFirst()
                    .ifPresentOrElse(set -> add(response, PREFIX + name, set.getValue(), set.getMaxAge()), () -> {
                        String old = received.get(name);
                        if (!keepsPlainNames && old != null && !received.containsKey(PREFIX + name)) {
                            add(response, PREFIX + name, old, REPLACEMENT_LIFE.toSeconds());
                        }
                    });
            if (!keepsPlainNames) {
                response.removeCookies(name, false);
                if (received.containsKey(name)) {
                    add(response, name, "", 0);
                }
            }
        }
    }

    private static void add(HttpServerResponse response, String name, String value, long seconds) {
        response.addCookie(Cookie.cookie(name, value)
                .setPath("/")
                .setSecure(true)
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setMaxAge(seconds));
    }
}
