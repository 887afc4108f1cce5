package io.quasigrid.site.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.Cache;

/** Today's puzzles, and how far the viewer has got with each. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
class HomePage {
    private final PlayersDays days;

    HomePage(PlayersDays days) {
        this.days = days;
    }

    /** Not stored, so that the Back button after a solve shows it solved. */
    @GET
    @Cache(noStore = true)
    public TemplateInstance home() {
        return Templates.home(days.ofViewer());
    }
}
