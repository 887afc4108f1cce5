package io.quasigrid.platform.web;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import java.util.function.Supplier;

/** Helpers for responding to submitted forms. */
public final class Forms {
    private Forms() {}

    /** Runs the action. If it throws a {@link Problem}, shows the form again with the reason. */
    public static Response handle(Supplier<Response> action, Function<String, TemplateInstance> formWithError) {
        try {
            return action.get();
        } catch (Problem refusal) {
            return Response.status(refusal.status())
                    .entity(formWithError.apply(refusal.detail()))
                    .build();
        }
    }
}
