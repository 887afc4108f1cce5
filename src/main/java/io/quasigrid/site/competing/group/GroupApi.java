package io.quasigrid.site.competing.group;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.competing.leaderboard.BoardViews;
import io.quasigrid.site.competing.leaderboard.Ranking;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/groups")
@Produces(MediaType.APPLICATION_JSON)
class GroupApi {
    private final Groups groups;
    private final BoardViews boards;

    GroupApi(Groups groups, BoardViews boards) {
        this.groups = groups;
        this.boards = boards;
    }

    @GET
    @Operation(summary = "The caller's groups")
    public List<Memberships.Membership> list() {
        return groups.mine();
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(summary = "Starts a group; a stranger becomes a guest")
    public GroupView create(@Nullable NewGroup body) {
        return groups.create(Problem.requiredBody(body).name());
    }

    @POST
    @Path("/join")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Joins a group by the last part of its invitation link; a stranger becomes a guest")
    public GroupView join(@Nullable Acceptance body) {
        return groups.join(
                Problem.required(Problem.requiredBody(body).invitation(), Message.of("group.needs.invitation")));
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "One of the caller's groups, with its members and invitation link")
    public GroupView read(long id) {
        return groups.view(id);
    }

    @GET
    @Path("/{id}/leaderboards/{period}")
    @Operation(summary = "A page of a group's week, month, all-time or streaks leaderboard")
    public Ranking period(
            long id, String period, @RestQuery @Nullable LocalDate date, @RestQuery @DefaultValue("1") int page) {
        return boards.ofPeriod(groups.view(id).audience(), period, date, page).ranking();
    }

    @GET
    @Path("/{id}/leaderboards/puzzles/{puzzleId}")
    @Operation(summary = "A page of a group's leaderboard for one puzzle")
    public Ranking puzzle(long id, long puzzleId, @RestQuery @DefaultValue("1") int page) {
        return boards.ofPuzzle(groups.view(id).audience(), puzzleId, page).ranking();
    }

    record NewGroup(@Nullable String name) {}

    record Acceptance(@Nullable String invitation) {}
}
