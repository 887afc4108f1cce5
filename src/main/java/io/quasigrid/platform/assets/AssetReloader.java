package io.quasigrid.platform.assets;

import static java.util.stream.Collectors.toMap;

import io.quarkus.arc.profile.IfBuildProfile;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Map;

/**
 * Under {@code ./run dev} only: reads frontend/src again when a file in it has changed. Quarkus's live reload cannot do
 * this, because it ignores the target path of a Maven resource.
 */
@IfBuildProfile("dev")
@Singleton
final class AssetReloader {
    private static final Path SOURCE = Path.of("frontend/src");
    private static final int BEFORE_ANY_PAGE_IS_RENDERED = 2000;

    private final Assets assets;
    private Map<Path, Long> loadedTimes = Map.of();

    AssetReloader(Assets assets) {
        this.assets = assets;
    }

    void register(@Observes Filters filters) {
        filters.register(this::filter, BEFORE_ANY_PAGE_IS_RENDERED);
    }

    private void filter(RoutingContext request) {
        if (request.normalizedPath().equals("/service-worker.js")) {
            // The real service worker would show its cached page in place of a compile error or a slow restart.
            request.response()
                    .putHeader(HttpHeaders.CONTENT_TYPE, "text/javascript")
                    .end("self.skipWaiting();\n");
            return;
        }
        if (!request.normalizedPath().startsWith("/assets/")) {
            reloadIfChanged();
        }
        request.next();
    }

    private synchronized void reloadIfChanged() {
        Map<Path, Long> times = AssetBundle.filesIn(SOURCE).stream()
                .collect(toMap(file -> file, file -> file.toFile().lastModified()));
        if (!times.equals(loadedTimes)) {
            assets.replace(AssetBundle.fromFolder(SOURCE));
            loadedTimes = times;
        }
    }
}
