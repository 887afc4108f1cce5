package io.quasigrid.site.pages;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.competing.leaderboard.Streaks;
import io.quasigrid.site.core.daily.Dailies;
import io.quasigrid.site.core.display.Dates;
import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.play.Attempts;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Viewer;
import io.quasigrid.site.core.puzzle.Puzzle;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.Cache;

/** Today's puzzles, and how far the viewer has got with each. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
class HomePage {

    private final Dailies dailies;
    private final Attempts attempts;
    private final Streaks streaks;
    private final Viewer viewer;
    private final SiteCalendar calendar;
    private final Clock clock;

    HomePage(Dailies dailies, Attempts attempts, Streaks streaks, Viewer viewer, SiteCalendar calendar, Clock clock) {
        this.dailies = dailies;
        this.attempts = attempts;
        this.streaks = streaks;
        this.viewer = viewer;
        this.calendar = calendar;
        this.clock = clock;
    }

    /** Not stored, so that the Back button after a solve shows it solved. */
    @GET
    @Cache(noStore = true)
    public TemplateInstance home() {
        Instant now = clock.instant();
        LocalDate today = calendar.dayOf(now);
        List<Puzzle> puzzles = dailies.on(today);
        Optional<Long> player = viewer.principal().map(PlayerPrincipal::id);
        List<Long> ids = puzzles.stream().map(puzzle -> puzzle.id).toList();
        Map<Long, Attempt> begun = player.map(id -> attempts.at(id, ids)).orElse(Map.of());
        List<PuzzleCard> cards = puzzles.stream()
                .map(puzzle -> PuzzleCard.of(puzzle, begun.get(puzzle.id), now))
                .toList();
        return Templates.home(
                Dates.WEEKDAY.format(today),
                cards,
                player.map(streaks::of).orElse(null),
                calendar.startOf(today.plusDays(1)));
    }
}
