package io.quasigrid.platform.web;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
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

    public String path() {
        return current.getCurrent().normalizedPath();
    }
}
