package io.quasigrid.site.pack.course;

import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.pack.browsing.PackPages;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestQuery;

/** The course, under Learn. Its pack has a different id on each site. */
@Path("/course")
@Produces(MediaType.TEXT_HTML)
class CoursePage {
    private final Course course;
    private final PackPages packs;

    CoursePage(Course course, PackPages packs) {
        this.packs = packs;
        this.course = course;
    }

    @GET
    public Response show(@RestQuery int page) {
        return course.publishedPackId()
                .map(id -> Response.ok(packs.show(id, page)).build())
                .orElseGet(() -> Redirects.to("/packs"));
    }
}
