package io.quasigrid.site.rating;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/my-level")
@Produces(MediaType.APPLICATION_JSON)
class LevelApi {
    private final Matchmaker matchmaker;

    LevelApi(Matchmaker matchmaker) {
        this.matchmaker = matchmaker;
    }

    @GET
    @Operation(summary = "The caller's rating, and a puzzle that suits it")
    public Matchmaker.Suggestion suggest() {
        return matchmaker.suggest();
    }
}
