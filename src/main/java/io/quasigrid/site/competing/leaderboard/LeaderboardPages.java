package io.quasigrid.site.competing.leaderboard;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/leaderboards")
@Produces(MediaType.TEXT_HTML)
class LeaderboardPages {
    private final BoardViews views;

    LeaderboardPages(BoardViews views) {
        this.views = views;
    }

    @GET
    public TemplateInstance today() {
        return period(Tab.DAILY.toString(), null, 1);
    }

    @GET
    @Path("/{period}")
    public TemplateInstance period(
            String period, @RestQuery @Nullable LocalDate date, @RestQuery @DefaultValue("1") int page) {
        return Templates.page(views.ofPeriod(Audience.EVERYONE, period, date, page));
    }

    @GET
    @Path("/puzzles/{id}")
    public TemplateInstance puzzle(long id, @RestQuery @DefaultValue("1") int page) {
        return Templates.page(views.ofPuzzle(Audience.EVERYONE, id, page));
    }

    @CheckedTemplate(basePath = "competing/leaderboard")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance page(BoardView view);
    }
}
