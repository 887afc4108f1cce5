package io.quasigrid.platform.web;

import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP error with a sentence for the user. It becomes an RFC 9457 document under /api, and an error page elsewhere.
 */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final String detail;
    private final @Nullable Duration retryAfter;
    private final transient Object extension;

    private Problem(int status, String detail, @Nullable Duration retryAfter, Object extension) {
        super(detail, null, false, false);
        this.status = status;
        this.detail = detail;
        this.retryAfter = retryAfter;
        this.extension = extension;
    }

    public static Problem of(int status, String detail) {
        return new Problem(status, detail, null, Map.of());
    }

    public static Problem badRequest(String detail) {
        return of(400, detail);
    }

    public static Problem unauthorized(String detail) {
        return of(401, detail);
    }

    public static Problem forbidden(String detail) {
        return of(403, detail);
    }

    public static Problem notFound(String detail) {
        return of(404, detail);
    }

    public static Problem conflict(String detail) {
        return of(409, detail);
    }

    public static Problem unavailable(String detail) {
        return of(503, detail).retryAfter(Duration.ofSeconds(2));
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

    public String detail() {
        return detail;
    }

    String title() {
        Response.Status known = Response.Status.fromStatusCode(status);
        return known == null ? "Request refused" : known.getReasonPhrase();
    }

    Optional<Duration> retryDelay() {
        return Optional.ofNullable(retryAfter);
    }

    Object extension() {
        return extension;
    }
}
