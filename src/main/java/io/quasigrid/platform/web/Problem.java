package io.quasigrid.platform.web;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.language.Languages;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP error with a sentence for the user. It becomes an RFC 9457 document under /api, and an error page elsewhere.
 * A sentence that a player can meet is a {@link Message}. The overloads that take a string are for admins and commands.
 */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final transient Message detail;
    private final @Nullable Duration retryAfter;
    private final transient Object extension;

    private Problem(int status, Message detail, @Nullable Duration retryAfter, Object extension) {
        super(null, null, false, false);
        this.status = status;
        this.detail = detail;
        this.retryAfter = retryAfter;
        this.extension = extension;
    }

    public static Problem of(int status, Message detail) {
        return new Problem(status, detail, null, Map.of());
    }

    public static Problem of(int status, String detail) {
        return of(status, Message.verbatim(detail));
    }

    public static Problem badRequest(Message detail) {
        return of(400, detail);
    }

    public static Problem badRequest(String detail) {
        return of(400, detail);
    }

    public static Problem unauthorized(Message detail) {
        return of(401, detail);
    }

    public static Problem unauthorized(String detail) {
        return of(401, detail);
    }

    public static Problem forbidden(Message detail) {
        return of(403, detail);
    }

    public static Problem forbidden(String detail) {
        return of(403, detail);
    }

    public static Problem notFound(Message detail) {
        return of(404, detail);
    }

    public static Problem notFound(String detail) {
        return of(404, detail);
    }

    public static Problem conflict(Message detail) {
        return of(409, detail);
    }

    public static Problem conflict(String detail) {
        return of(409, detail);
    }

    public static Problem unavailable(Message detail) {
        return of(503, detail).retryAfter(Duration.ofSeconds(2));
    }

    public static Problem unavailable(String detail) {
        return unavailable(Message.verbatim(detail));
    }

    /** Returns the value, or throws a 400 with {@code refusal} if it is null. */
    public static <T> T required(@Nullable T value, Message refusal) {
        if (value == null) {
            throw badRequest(refusal);
        }
        return value;
    }

    public static <T> T requiredBody(@Nullable T body) {
        return required(body, Message.of("error.needs.body"));
    }

    /** Returns the value, or throws a 400 that names {@code what} if it is null. */
    public static <T> T required(@Nullable T value, String what) {
        if (value == null) {
            throw badRequest("The request needs " + what + ".");
        }
        return value;
    }

    public Problem retryAfter(Duration wait) {
        return new Problem(status, detail, wait, extension);
    }

    /** Adds the properties of a record or a map to the document. They win over the standard ones of the same name. */
    public Problem with(Object members) {
        return new Problem(status, detail, retryAfter, members);
    }

    public int status() {
        return status;
    }

    /** In the language of the request. */
    public String detail() {
        return Language.current().text(detail);
    }

    /** In English, for logs. */
    @Override
    public String getMessage() {
        return Languages.english().text(detail);
    }

    String title() {
        return Language.current().text(Message.of("error.title").with("status", Integer.toString(status)));
    }

    Optional<Duration> retryDelay() {
        return Optional.ofNullable(retryAfter);
    }

    Object extension() {
        return extension;
    }
}
