package io.quasigrid.site.competing.rating;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/my-level")
@Produces(MediaType.APPLICATION_JSON)
class LevelApi {
    private final PuzzleRecommender recommender;

    LevelApi(PuzzleRecommender recommender) {
        this.recommender = recommender;
    }

    @GET
    @Operation(summary = "The caller's rating, and a puzzle that suits it")
    public PuzzleRecommender.Suggestion suggest() {
        return recommender.suggest();
    }
}
