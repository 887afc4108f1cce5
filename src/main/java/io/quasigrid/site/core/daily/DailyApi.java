package io.quasigrid.site.core.daily;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.core.display.Level;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/daily")
@Produces(MediaType.APPLICATION_JSON)
class DailyApi {
    private final Dailies dailies;
    private final SiteCalendar calendar;

    DailyApi(Dailies dailies, SiteCalendar calendar) {
        this.dailies = dailies;
        this.calendar = calendar;
    }

    @GET
    @Operation(summary = "Today's plain puzzles, or the daily of the game in rules, without their givens")
    public Day today(@RestQuery @Nullable String rules) {
        Game game = Level.gameNamed(rules);
        LocalDate today = calendar.today();
        List<Listing> puzzles = (game.equals(Games.LATIN) ? dailies.on(today) : dailies.allOn(today))
                .stream()
                        .filter(puzzle -> puzzle.rules.equals(game.name()))
                        .map(puzzle -> new Listing(puzzle.id, puzzle.kind, puzzle.order, puzzle.difficulty))
                        .toList();
        return new Day(today, calendar.startOf(today.plusDays(1)), puzzles);
    }

    record Day(LocalDate date, Instant nextAt, List<Listing> puzzles) {}

    record Listing(long id, Kind kind, int order, Difficulty difficulty) {}
}
