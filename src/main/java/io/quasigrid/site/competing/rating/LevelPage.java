package io.quasigrid.site.competing.rating;

import io.quasigrid.platform.web.Redirects;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

@Path("/my-level")
class LevelPage {
    private final PuzzleRecommender recommender;

    LevelPage(PuzzleRecommender recommender) {
        this.recommender = recommender;
    }

    @GET
    public Response play() {
        return Redirects.to(recommender.suggest().puzzle().url());
    }
}
