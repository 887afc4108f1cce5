package io.quasigrid.site.core.language;

import io.quarkus.runtime.BlockingOperationControl;
import io.quasigrid.site.core.player.Viewer;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Looks the viewer up before a page is made, as its header would later, so that the whole page is in the language that
 * they saved. The JSON routes look the viewer up only if they need to, and otherwise go by the device's cookie.
 */
@Singleton
public final class SavedLanguageFilter {
    private final Viewer viewer;

    SavedLanguageFilter(Viewer viewer) {
        this.viewer = viewer;
    }

    @ServerRequestFilter
    public void lookUpViewer(RoutingContext request) {
        if (!request.normalizedPath().startsWith("/api/") && BlockingOperationControl.isBlockingAllowed()) {
            var unused = viewer.isKnown();
        }
    }
}
