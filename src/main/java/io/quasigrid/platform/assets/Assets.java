package io.quasigrid.platform.assets;

import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.language.Languages;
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
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Serves frontend/src under {@code /assets/HASH/}, with one hash for all the files of a language. Modules can then
 * import each other by relative paths and be cached for ever, and a page never mixes two releases or two languages.
 */
@Named("assets")
@Singleton
public final class Assets {
    private volatile Map<String, LanguageBundle> byTag;

    Assets() throws IOException {
        byTag = translations(AssetBundle.fromClassPath());
    }

    /** The hash for the language of the request. */
    public String version() {
        return bundle().version();
    }

    /** The address of a file, given its path below frontend/src. */
    public String url(String name) {
        if (!bundle().names().contains(name)) {
            throw new IllegalArgumentException("There is no asset " + name);
        }
        return "/assets/" + version() + "/" + name;
    }

    public List<String> urls() {
        return bundle().names().stream().map(this::url).toList();
    }

    void replace(AssetBundle edited) {
        byTag = translations(edited);
    }

    private LanguageBundle bundle() {
        return Objects.requireNonNull(byTag.get(Language.current().tag()));
    }

    private static Map<String, LanguageBundle> translations(AssetBundle source) {
        return Languages.all().stream()
                .collect(Collectors.toMap(Language::tag, language -> new LanguageBundle(source, language)));
    }

    void route(@Observes Router router) {
        router.routeWithRegex("/assets/(?<version>[0-9a-f]+)/(?<name>.+)")
                .method(HttpMethod.GET)
                .method(HttpMethod.HEAD)
                .handler(this::serve);
    }

    private void serve(RoutingContext request) {
        Optional<LanguageBundle> named = byTag.values().stream()
                .filter(bundle -> bundle.version().equals(request.pathParam("version")))
                .findFirst();
        Asset asset = named.orElseGet(this::bundle).file(request.pathParam("name"));
        if (asset == null) {
            request.next();
            return;
        }
        // While nodes are updated one by one, a page may ask for another release's file. It must not be cached.
        boolean current = named.isPresent();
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
