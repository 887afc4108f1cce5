package io.quasigrid.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The address at which the current request reached the site. */
@Named("site")
@Singleton
public final class Site {
    private final CurrentVertxRequest current;
    private final TrustedProxies proxies;
    private final Optional<String> publicUrl;

    Site(
            CurrentVertxRequest current,
            TrustedProxies proxies,
            @ConfigProperty(name = "quasigrid.public-url") Optional<String> publicUrl) {
        this.current = current;
        this.proxies = proxies;
        this.publicUrl = publicUrl.map(url -> url.replaceFirst("/+$", ""));
    }

    /** Scheme and host with no final slash, for links that leave the site: feeds, previews and invitations. */
    public String origin() {
        HttpServerRequest request = current.getCurrent().request();
        return publicUrl.orElseGet(() -> (proxies.isTls(request) ? "https://" : "http://") + proxies.host(request));
    }

    /** The page that chooses a language, and then comes back here. A form's answer has no address to come back to. */
    public String languageUrl() {
        HttpServerRequest request = current.getCurrent().request();
        return request.method().equals(HttpMethod.GET) && !path().equals("/language")
                ? "/language?next=" + URLEncoder.encode(request.uri(), UTF_8)
                : "/language";
    }

    /** The page that the visitor asked for. It differs from {@link #path} if they were sent to sign in first. */
    public String wantedPath() {
        String next = path().equals("/sign-in") ? current.getCurrent().request().getParam("next") : null;
        return next == null ? path() : next;
    }

    public String path() {
        return current.getCurrent().normalizedPath();
    }
}
