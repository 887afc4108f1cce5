package io.quasigrid.site.pages.profile;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.site.core.player.Viewer;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/profile")
@Produces(MediaType.TEXT_HTML)
class ProfilePages {
    private static final int RECENT = 5;
    private static final int PAGE_SIZE = 50;

    private final Profiles profiles;
    private final Viewer viewer;

    ProfilePages(Profiles profiles, Viewer viewer) {
        this.profiles = profiles;
        this.viewer = viewer;
    }

    @GET
    public TemplateInstance page() {
        return viewer.principal()
                .map(player -> Templates.profile(profiles.of(player), profiles.history(player.id(), 1, RECENT)))
                .orElseGet(Templates::stranger);
    }

    @GET
    @Path("/solves")
    public TemplateInstance solves(@RestQuery @DefaultValue("1") int page) {
        return viewer.principal()
                .map(player -> Templates.history(profiles.history(player.id(), page, PAGE_SIZE)))
                .orElseGet(Templates::stranger);
    }

    @CheckedTemplate(basePath = "pages/profile")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance profile(Profile profile, Profile.History history);

        static native TemplateInstance history(Profile.History history);

        static native TemplateInstance stranger();
    }
}
