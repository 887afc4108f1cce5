package io.quasigrid.site.competing.replay;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("/replay/{attemptId}")
@Produces(MediaType.TEXT_HTML)
class ReplayPage {
    private final Replays replays;

    ReplayPage(Replays replays) {
        this.replays = replays;
    }

    @GET
    public TemplateInstance show(long attemptId) {
        return Templates.page(replays.open(attemptId));
    }

    @CheckedTemplate(basePath = "competing/replay")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance page(Replays.Summary showing);
    }
}
