package io.quasigrid.site.pack.course;

import io.quasigrid.platform.web.Redirects;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** A lasting address for the course, whose pack has a different id on each site. */
@Path("/course")
@Produces(MediaType.TEXT_HTML)
class CoursePage {
    private final Course course;

    CoursePage(Course course) {
        this.course = course;
    }

    @GET
    public Response redirect() {
        return Redirects.to(course.publishedPackId().map(id -> "/packs/" + id).orElse("/packs"));
    }
}
