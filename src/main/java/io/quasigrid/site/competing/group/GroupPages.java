package io.quasigrid.site.competing.group;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.web.Forms;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.competing.leaderboard.BoardView;
import io.quasigrid.site.competing.leaderboard.BoardViews;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/groups")
@Produces(MediaType.TEXT_HTML)
class GroupPages {
    private final Groups groups;
    private final BoardViews boards;

    GroupPages(Groups groups, BoardViews boards) {
        this.groups = groups;
        this.boards = boards;
    }

    @GET
    public TemplateInstance list() {
        return Templates.list(groups.mine(), null, null);
    }

    @POST
    public Response create(@RestForm @Nullable String name) {
        return Forms.handle(
                () -> toSettings(groups.create(name).id()), error -> Templates.list(groups.mine(), name, error));
    }

    @GET
    @Path("/join/{token}")
    public Response invitation(String token) {
        Groups.Invitation invitation = groups.invitation(token);
        return invitation.joined()
                ? Redirects.to("/groups/" + invitation.groupId())
                : Response.ok(Templates.invitation(invitation, token)).build();
    }

    @POST
    @Path("/join/{token}")
    public Response join(String token) {
        return Redirects.to("/groups/" + groups.join(token).id());
    }

    @GET
    @Path("/{id}")
    public TemplateInstance thisWeek(long id) {
        return period(id, "week", null, 1);
    }

    @GET
    @Path("/{id}/leaderboards/{period}")
    public TemplateInstance period(
            long id, String period, @RestQuery @Nullable LocalDate date, @RestQuery @DefaultValue("1") int page) {
        GroupView group = groups.view(id);
        return Templates.board(group, boards.ofPeriod(group.audience(), period, date, page));
    }

    @GET
    @Path("/{id}/leaderboards/puzzles/{puzzleId}")
    public TemplateInstance puzzle(long id, long puzzleId, @RestQuery @DefaultValue("1") int page) {
        GroupView group = groups.view(id);
        return Templates.board(group, boards.ofPuzzle(group.audience(), puzzleId, page));
    }

    @GET
    @Path("/{id}/members")
    public TemplateInstance members(long id) {
        return Templates.members(groups.view(id));
    }

    @POST
    @Path("/{id}/name")
    public Response rename(long id, @RestForm @Nullable String name) {
        groups.rename(id, name);
        return toSettings(id);
    }

    @POST
    @Path("/{id}/invitation")
    public Response renewInvitation(long id) {
        groups.renewInvitation(id);
        return toSettings(id);
    }

    @POST
    @Path("/{id}/members/{playerId}/remove")
    public Response expel(long id, long playerId) {
        groups.expel(id, playerId);
        return toSettings(id);
    }

    @POST
    @Path("/{id}/leave")
    public Response leave(long id) {
        groups.leave(id);
        return Redirects.to("/groups");
    }

    @POST
    @Path("/{id}/delete")
    public Response delete(long id) {
        groups.delete(id);
        return Redirects.to("/groups");
    }

    private static Response toSettings(long id) {
        return Redirects.to("/groups/" + id + "/members");
    }

    @CheckedTemplate(basePath = "competing/group")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance list(
                List<Memberships.Membership> groups, @Nullable String name, @Nullable String error);

        static native TemplateInstance invitation(Groups.Invitation invitation, String token);

        static native TemplateInstance board(GroupView group, BoardView view);

        static native TemplateInstance members(GroupView group);
    }
}
