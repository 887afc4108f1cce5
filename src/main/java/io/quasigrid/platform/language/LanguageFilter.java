package io.quasigrid.platform.language;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Gives each request its {@link RequestLanguage}. */
@Singleton
final class LanguageFilter {
    private static final int BEFORE_ANY_REFUSAL = 1500;

    private final String hostTag;

    LanguageFilter(@ConfigProperty(name = "quasigrid.language", defaultValue = "en") String hostTag) {
        this.hostTag = hostTag;
    }

    void register(@Observes Filters filters) {
        filters.register(
                request -> {
                    RequestLanguage.begin(request, hostTag);
                    request.next();
                },
                BEFORE_ANY_REFUSAL);
    }
}
