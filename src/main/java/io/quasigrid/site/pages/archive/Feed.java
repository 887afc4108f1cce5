package io.quasigrid.site.pages.archive;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quasigrid.platform.time.SiteCalendar;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;

/** The Atom feed of dailies: an entry a day. */
@Path("/feed.xml")
class Feed {
    private static final int DAYS = 30;

    private final Archive archive;
    private final SiteCalendar calendar;
    private final Template template;

    Feed(Archive archive, SiteCalendar calendar, @Location("pages/archive/feed.xml") Template template) {
        this.archive = archive;
        this.calendar = calendar;
        this.template = template;
    }

    /** Ignores the Accept header, because feed readers send many different ones. */
    @GET
    public Response read() {
        List<Entry> entries = archive.latest(DAYS).stream()
                .map(day -> new Entry(day, calendar.startOf(day.date())))
                .toList();
        return Response.ok(template.data("entries", entries, "updated", calendar.startOf(calendar.today()))
                        .render())
                .type("application/atom+xml;charset=UTF-8")
                .header("Cache-Control", "private, max-age=300")
                .build();
    }

    record Entry(ArchiveDay day, Instant published) {}
}
