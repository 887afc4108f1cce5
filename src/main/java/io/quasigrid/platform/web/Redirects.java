package io.quasigrid.platform.web;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Redirects within the site. Their Location is relative, so they work behind any proxy. */
public final class Redirects {
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[A-Za-z0-9._~%/?&=+#-]{0,500}");

    private Redirects() {}

    public static Response to(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, path)
                .build();
    }

    /** A path that came with a request, or the home page if it could lead off the site. */
    public static String localOrHome(@Nullable String path) {
        return path != null && LOCAL_PATH.matcher(path).matches() ? path : "/";
    }
}
