package io.quasigrid.site.rating;

import io.quasigrid.platform.web.Redirects;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

@Path("/my-level")
class LevelPage {
    private final Matchmaker matchmaker;

    LevelPage(Matchmaker matchmaker) {
        this.matchmaker = matchmaker;
    }

    @GET
    public Response play() {
        return Redirects.to(matchmaker.suggest().puzzle().url());
    }
}
