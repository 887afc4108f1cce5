package io.quasigrid.site.pages;

import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.competing.leaderboard.Streak;
import io.quasigrid.site.competing.leaderboard.Streaks;
import io.quasigrid.site.core.daily.Dailies;
import io.quasigrid.site.core.display.Dates;
import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.play.Attempts;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Viewer;
import io.quasigrid.site.core.puzzle.Puzzle;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the viewer's day, for the home page and for the end of a daily. */
@Singleton
final class PlayersDays {
    private final Dailies dailies;
    private final Attempts attempts;
    private final Streaks streaks;
    private final Viewer viewer;
    private final SiteCalendar calendar;
    private final Clock clock;

    PlayersDays(
            Dailies dailies, Attempts attempts, Streaks streaks, Viewer viewer, SiteCalendar calendar, Clock clock) {
        this.dailies = dailies;
        this.attempts = attempts;
        this.streaks = streaks;
        this.viewer = viewer;
        this.calendar = calendar;
        this.clock = clock;
    }

    PlayersDay ofViewer() {
        Instant now = clock.instant();
        LocalDate today = calendar.dayOf(now);
        List<Puzzle> puzzles = dailies.on(today);
        Optional<Long> player = viewer.principal().map(PlayerPrincipal::id);
        List<Long> ids = puzzles.stream().map(puzzle -> puzzle.id).toList();
        Map<Long, Attempt> begun = player.map(id -> attempts.at(id, ids)).orElse(Map.of());
        List<PuzzleCard> cards = puzzles.stream()
                .map(puzzle -> PuzzleCard.of(puzzle, begun.get(puzzle.id), now))
                .toList();
        Streak streak = streaks.ofViewer();
        return new PlayersDay(
                Dates.WEEKDAY.format(today),
                cards,
                streak,
                player.filter(id -> streak.current() > 0)
                        .map(id -> streaks.week(id, streak))
                        .orElse(List.of()),
                calendar.startOf(today.plusDays(1)));
    }
}
