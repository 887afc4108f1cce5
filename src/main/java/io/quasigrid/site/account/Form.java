package io.quasigrid.site.account;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.web.Problem;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import java.util.function.Supplier;

/** Handles a submitted form. A refusal shows the form again with the reason, and not an error page. */
final class Form {
    private Form() {}

    static Response handle(Supplier<Response> action, Function<String, TemplateInstance> formWithError) {
        try {
            return action.get();
        } catch (Problem refusal) {
            return Response.status(refusal.status())
                    .entity(formWithError.apply(refusal.detail()))
                    .build();
        }
    }

    /** A page that shows a recovery code, which the Back button must not bring out of a cache. */
    static Response secret(TemplateInstance page) {
        return Response.ok(page).header("Cache-Control", "no-store").build();
    }
}
