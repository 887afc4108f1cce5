package io.quasigrid.platform.assets;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;

/**
 * Serves frontend/src under {@code /assets/HASH/}, with one hash for all the files. Modules can then import each other
 * by relative paths and be cached for ever, and a page never mixes the files of two releases.
 */
@Named("assets")
@Singleton
public final class Assets {
    private volatile AssetBundle bundle;

    Assets() throws IOException {
        bundle = AssetBundle.fromClassPath();
    }

    public String version() {
        return bundle.version();
    }

    /** The address of a file, given its path below frontend/src. */
    public String url(String name) {
        if (!bundle.files().containsKey(name)) {
            throw new IllegalArgumentException("There is no asset " + name);
        }
        return "/assets/" + version() + "/" + name;
    }

    public List<String> urls() {
        return bundle.files().keySet().stream().map(this::url).toList();
    }

    void replace(AssetBundle edited) {
        bundle = edited;
    }

    void route(@Observes Router router) {
        router.routeWithRegex("/assets/(?<version>[0-9a-f]+)/(?<name>.+)")
                .method(HttpMethod.GET)
                .method(HttpMethod.HEAD)
                .handler(this::serve);
    }

    private void serve(RoutingContext request) {
        Asset asset = bundle.files().get(request.pathParam("name"));
        if (asset == null) {
            request.next();
            return;
        }
        // While nodes are updated one by one, a page may ask for another release's file. It must not be cached.
        boolean current = version().equals(request.pathParam("version"));
        String accepted = request.request().getHeader(HttpHeaders.ACCEPT_ENCODING);
        boolean gzip = accepted != null && accepted.contains("gzip");
        HttpServerResponse response = request.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, asset.mediaType())
                .putHeader(HttpHeaders.CACHE_CONTROL, current ? "public, max-age=31536000, immutable" : "no-store")
                .putHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        if (gzip) {
            response.putHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
        }
        response.end(gzip ? asset.gzipped() : asset.plain());
    }
}
