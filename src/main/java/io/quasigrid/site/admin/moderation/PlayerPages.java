package io.quasigrid.site.admin.moderation;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.web.Forms;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.core.display.Paging;
import io.quasigrid.site.core.player.PlayerName;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Viewer;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/admin/players")
@RolesAllowed(PlayerPrincipal.ADMIN)
@Produces(MediaType.TEXT_HTML)
class PlayerPages {
    private static final int PAGE_SIZE = 40;

    private final PlayerSearch directory;
    private final Moderation moderation;
    private final Viewer viewer;

    PlayerPages(PlayerSearch directory, Moderation moderation, Viewer viewer) {
        this.directory = directory;
        this.moderation = moderation;
        this.viewer = viewer;
    }

    @GET
    public TemplateInstance list(
            @RestQuery @DefaultValue("") String q, @RestQuery @DefaultValue("") String only, @RestQuery int page) {
        PlayerSearch.Search search = new PlayerSearch.Search(q, only);
        Paging paging = new Paging(page, PAGE_SIZE, directory.count(search));
        return Templates.players(directory.find(search, paging), search, paging);
    }

    @GET
    @Path("{id}")
    public TemplateInstance show(long id) {
        PlayerSearch.Person person = directory.get(id);
        return Templates.player(person, person.name(), null);
    }

    @POST
    @Path("{id}/rename")
    public Response rename(long id, @RestForm @DefaultValue("") String name) {
        return change(id, name, () -> moderation.rename(id, PlayerName.parse(name)));
    }

    @POST
    @Path("{id}/ban")
    public Response ban(long id) {
        return change(id, null, () -> moderation.setBanned(id, true));
    }

    @POST
    @Path("{id}/unban")
    public Response unban(long id) {
        return change(id, null, () -> moderation.setBanned(id, false));
    }

    @POST
    @Path("{id}/appoint")
    public Response appoint(long id) {
        return change(id, null, () -> moderation.setAdmin(id, true));
    }

    @POST
    @Path("{id}/dismiss")
    public Response dismiss(long id) {
        Response answer = change(id, null, () -> moderation.setAdmin(id, false));
        boolean steppedDown = id == viewer.require().id() && !answer.hasEntity();
        return steppedDown ? Redirects.to("/") : answer;
    }

    private Response change(long id, @Nullable String typedName, Runnable action) {
        return Forms.handle(
                () -> {
                    action.run();
                    return Redirects.to("/admin/players/" + id);
                },
                error -> {
                    PlayerSearch.Person person = directory.get(id);
                    return Templates.player(person, Objects.requireNonNullElse(typedName, person.name()), error);
                });
    }
}
