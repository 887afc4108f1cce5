package io.quasigrid.platform.language;

import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The language of one request: the player's choice, else the browser's, else the host's. A cookie holds the choice on
 * each device, so that it is known with no query, even on the event loop. Nothing is worked out until a sentence needs it.
 */
public final class RequestLanguage {
    private static final String COOKIE = "quasigrid-language";

    /** Browsers keep no cookie for longer than this. */
    private static final Duration COOKIE_LIFE = Duration.ofDays(400);

    private static final String KEY = RequestLanguage.class.getName();
    private static final Pattern ADMIN_PATH = Pattern.compile("(/api)?/admin(/.*)?");

    private final RoutingContext request;
    private final String hostTag;
    private volatile @Nullable Language preferred;
    private volatile @Nullable Language spoken;
    private volatile boolean announced;

    private RequestLanguage(RoutingContext request, String hostTag) {
        this.request = request;
        this.hostTag = hostTag;
    }

    /** The tag that this device has chosen, if it has. */
    public static Optional<String> chosenTag() {
        return current().flatMap(RequestLanguage::chosen).map(Language::tag);
    }

    /** Makes this the language of the request, and of the device from now on. */
    public static void choose(Language language) {
        current().ifPresent(own -> own.switchTo(language));
    }

    /**
     * Stores the language in the request's own Vert.x context, which follows it from the event loop to a worker thread.
     */
    static void begin(RoutingContext request, String hostTag) {
        request.vertx().getOrCreateContext().putLocal(KEY, new RequestLanguage(request, hostTag));
    }

    static Optional<RequestLanguage> current() {
        Context context = Vertx.currentContext();
        return context != null && VertxContext.isDuplicatedContext(context)
                ? Optional.ofNullable(context.<RequestLanguage>getLocal(KEY))
                : Optional.empty();
    }

    Language preferred() {
        Language language = preferred;
        if (language == null) {
            language = chosen().or(() -> Languages.ofHeader(request.request().getHeader(HttpHeaders.ACCEPT_LANGUAGE)))
                    .or(() -> Languages.ofTag(hostTag))
                    .orElseGet(Languages::english);
            preferred = language;
        }
        announce(language);
        return language;
    }

    Language spoken() {
        Language language = spoken;
        if (language == null) {
            language = ADMIN_PATH.matcher(request.normalizedPath()).matches() ? Languages.english() : preferred();
            announce(language);
            spoken = language;
        }
        return language;
    }

    private Optional<Language> chosen() {
        Cookie cookie = request.request().getCookie(COOKIE);
        return cookie == null ? Optional.empty() : Languages.ofTag(cookie.getValue());
    }

    private void switchTo(Language language) {
        if (chosen().filter(language::equals).isEmpty()) {
            // SecurityHeaders adds SameSite, and Secure behind TLS.
            request.response()
                    .addCookie(Cookie.cookie(COOKIE, language.tag())
                            .setPath("/")
                            .setHttpOnly(true)
                            .setMaxAge(COOKIE_LIFE.toSeconds()));
        }
        preferred = language;
        spoken = null;
    }

    /**
     * Adds Content-Language and Vary to the response. It is called only once the language has been used, so a response
     * that is the same in every language has neither.
     */
    private void announce(Language first) {
        if (!announced) {
            announced = true;
            request.addHeadersEndHandler(ignored -> request.response()
                    .headers()
                    .set(
                            HttpHeaders.CONTENT_LANGUAGE,
                            Objects.requireNonNullElse(spoken, first).tag())
                    .add(HttpHeaders.VARY, "Accept-Language, Cookie"));
        }
    }
}
