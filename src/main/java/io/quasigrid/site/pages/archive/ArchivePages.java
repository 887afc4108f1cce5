package io.quasigrid.site.pages.archive;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.competing.leaderboard.Streak;
import io.quasigrid.site.competing.leaderboard.Streaks;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/archive")
@Produces(MediaType.TEXT_HTML)
class ArchivePages {
    private final Archive archive;
    private final Streaks streaks;
    private final SiteCalendar calendar;

    ArchivePages(Archive archive, Streaks streaks, SiteCalendar calendar) {
        this.archive = archive;
        this.streaks = streaks;
        this.calendar = calendar;
    }

    @GET
    public TemplateInstance monthPage(@RestQuery @Nullable YearMonth month) {
        return Templates.month(archive.month(month), streaks.ofViewer(), calendar.nextMidnight());
    }

    @GET
    @Path("/{date}")
    public TemplateInstance dayPage(LocalDate date) {
        return Templates.day(archive.day(date), YearMonth.from(date), date.equals(calendar.today()));
    }

    @CheckedTemplate(basePath = "pages/archive")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance month(ArchiveMonth month, Streak streak, Instant nextAt);

        static native TemplateInstance day(ArchiveDay day, YearMonth month, boolean today);
    }
}
