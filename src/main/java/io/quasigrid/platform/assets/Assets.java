package io.quasigrid.platform.assets;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.util.ClassPathUtils;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Serves frontend/src under one hash of all its files. Modules can then import each other by relative paths, be cached
 * for ever, and never mix two releases.
 */
@Named("assets")
@Singleton
public final class Assets {
    private final SortedMap<String, Asset> files = new TreeMap<>();
    private final String version;

    Assets() throws IOException, NoSuchAlgorithmException {
        ClassPathUtils.consumeAsPaths("frontend", this::load);
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        files.forEach((name, asset) -> {
            digest.update(name.getBytes(UTF_8));
            digest.update(asset.plain().getBytes());
        });
        version = HexFormat.of().formatHex(digest.digest(), 0, 6);
    }

    public String version() {
        return version;
    }

    /** The address of a file, given its path below frontend/src. */
    public String url(String name) {
        if (!files.containsKey(name)) {
            throw new IllegalArgumentException("There is no asset " + name);
        }
        return "/assets/" + version + "/" + name;
    }

    public List<String> urls() {
        return files.keySet().stream().map(this::url).toList();
    }

    void route(@Observes Router router) {
        router.routeWithRegex("/assets/(?<version>[0-9a-f]+)/(?<name>.+)")
                .method(HttpMethod.GET)
                .method(HttpMethod.HEAD)
                .handler(this::serve);
    }

    private void serve(RoutingContext request) {
        Asset asset = files.get(request.pathParam("name"));
        if (asset == null) {
            request.next();
            return;
        }
        // While nodes are updated one by one, a page may ask for another release's file. It must not be kept.
        boolean current = version.equals(request.pathParam("version"));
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

    private void load(Path root) {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                String name = root.relativize(file).toString().replace('\\', '/');
                files.put(name, Asset.of(name, Files.readAllBytes(file)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
