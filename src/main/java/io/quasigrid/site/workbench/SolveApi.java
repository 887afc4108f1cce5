package io.quasigrid.site.workbench;

import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.platform.web.Choices;
import io.quasigrid.platform.web.Problem;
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
        Zero meaning = Choices.find(Zero.values(), zero)
                .orElseThrow(() -> Problem.badRequest("zero must be blank or symbol."));
        Layout cells = Choices.find(Layout.values(), layout)
                .orElseThrow(() -> Problem.badRequest("layout must be whole, trimmed or lines."));
        if (!square.matches("[1-9][0-9]{0,8}")) {
            throw Problem.badRequest("square must be a whole number from 1.");
        }
        return workbench.solve(body == null ? new byte[0] : body, meaning, cells, Integer.parseInt(square));
    }
}
