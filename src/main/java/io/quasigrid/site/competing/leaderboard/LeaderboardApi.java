package io.quasigrid.site.competing.leaderboard;

import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
class LeaderboardApi {
    private final Leaderboards boards;
    private final BoardViews views;
    private final Puzzles puzzles;
    private final Streaks streaks;

    LeaderboardApi(Leaderboards boards, BoardViews views, Puzzles puzzles, Streaks streaks) {
        this.boards = boards;
        this.views = views;
        this.puzzles = puzzles;
        this.streaks = streaks;
    }

    @GET
    @Path("/puzzles/{id}/leaderboard")
    @Operation(summary = "A page of a puzzle's leaderboard, with the caller's rank and neighbours")
    public Ranking puzzle(long id, @RestQuery @DefaultValue("1") int page) {
        return boards.ofPuzzle(puzzles.visible(id), Audience.EVERYONE, page);
    }

    @GET
    @Path("/leaderboards/{period}")
    @Operation(summary = "A page of the week, month, all-time or streaks leaderboard; date is any day of the period")
    public Ranking period(String period, @RestQuery @Nullable LocalDate date, @RestQuery @DefaultValue("1") int page) {
        return views.ofPeriod(Audience.EVERYONE, period, date, page).ranking();
    }

    @GET
    @Path("/streak")
    @Operation(summary = "The caller's current and best streak")
    public Streak streak() {
        return streaks.ofViewer();
    }
}
