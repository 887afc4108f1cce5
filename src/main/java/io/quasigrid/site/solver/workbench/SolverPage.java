package io.quasigrid.site.solver.workbench;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/solver")
@Produces(MediaType.TEXT_HTML)
class SolverPage {
    @GET
    @Blocking
    @Operation(hidden = true)
    public TemplateInstance show() {
        return Templates.solver(Workbench.MAX_BYTES >> 20, Workbench.TIME_LIMIT.toSeconds());
    }

    @CheckedTemplate(basePath = "solver/workbench")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance solver(int megabytes, long seconds);
    }
}
