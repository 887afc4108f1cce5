package io.quasigrid.site.pages.profile;

import io.quasigrid.site.core.player.Viewer;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/profile")
@Produces(MediaType.APPLICATION_JSON)
class ProfileApi {
    private final Profiles profiles;
    private final Viewer viewer;

    ProfileApi(Profiles profiles, Viewer viewer) {
        this.profiles = profiles;
        this.viewer = viewer;
    }

    @GET
    @Operation(summary = "The caller's streak, rating, times, activity, most hinted techniques and strengths")
    public Profile read() {
        return profiles.of(viewer.require());
    }
}
