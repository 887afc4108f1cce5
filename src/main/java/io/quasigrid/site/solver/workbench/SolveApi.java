package io.quasigrid.site.solver.workbench;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path(SolveApi.PATH)
@Produces(MediaType.APPLICATION_JSON)
class SolveApi {
    static final String PATH = "/api/solve";

    private final Workbench workbench;

    SolveApi(Workbench workbench) {
        this.workbench = workbench;
    }

    @POST
    @Consumes({MediaType.APPLICATION_OCTET_STREAM, MediaType.APPLICATION_JSON, "text/*"})
    @Operation(
            summary = "Completes the square in the body, which is a file in any format, or says why it cannot be done")
    public SolveResult solve(
            @QueryParam("zero") @DefaultValue("detect") String zero,
            @QueryParam("layout") @DefaultValue("detect") String layout,
            @QueryParam("square") @DefaultValue("1") String square,
            byte @Nullable [] body) {
        return workbench.solve(body == null ? new byte[0] : body, ReadingChoices.of(zero, layout, square));
    }

    @POST
    @Path("/reading")
    @Consumes({MediaType.APPLICATION_OCTET_STREAM, MediaType.APPLICATION_JSON, "text/*"})
    @Operation(summary = "Reads the square in the body as the solver would, and does not solve it")
    public Reading read(
            @QueryParam("zero") @DefaultValue("detect") String zero,
            @QueryParam("layout") @DefaultValue("detect") String layout,
            @QueryParam("square") @DefaultValue("1") String square,
            byte @Nullable [] body) {
        return workbench.read(body == null ? new byte[0] : body, ReadingChoices.of(zero, layout, square));
    }
}
