package io.quasigrid.platform.assets;

import static java.util.stream.Collectors.toMap;

import io.quarkus.arc.profile.IfBuildProfile;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quasigrid.platform.language.Languages;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Under {@code ./run dev} only: reads frontend/src and the messages again when a file in them has changed. Quarkus's live reload cannot do
 * this, because it ignores the target path of a Maven resource.
 */
@IfBuildProfile("dev")
@Singleton
final class AssetReloader {
    private static final Path SOURCE = Path.of("frontend/src");
    private static final Path MESSAGES = Path.of("src/main/resources/messages");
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
        Map<Path, Long> times = Stream.of(SOURCE, MESSAGES)
                .flatMap(root -> AssetBundle.filesIn(root).stream())
                .collect(toMap(file -> file, file -> file.toFile().lastModified()));
        if (!times.equals(loadedTimes)) {
            Languages.reload(MESSAGES);
            assets.replace(AssetBundle.fromFolder(SOURCE));
            loadedTimes = times;
        }
    }
}
