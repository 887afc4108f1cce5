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
import io.quasigrid.site.core.puzzle.ExpectedTimes;
import io.quasigrid.site.core.puzzle.Puzzle;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Jdbi;

/** Reads the viewer's day, for the home page and for the end of a daily. */
@Singleton
final class PlayersDays {
    private final Dailies dailies;
    private final Attempts attempts;
    private final Streaks streaks;
    private final ExpectedTimes times;
    private final Jdbi jdbi;
    private final Viewer viewer;
    private final SiteCalendar calendar;
    private final Clock clock;

    PlayersDays(
            Dailies dailies,
            Attempts attempts,
            Streaks streaks,
            Viewer viewer,
            SiteCalendar calendar,
            Clock clock,
            ExpectedTimes times,
            Jdbi jdbi) {
        this.jdbi = jdbi;
        this.times = times;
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
        List<Puzzle> puzzles = dailies.allOn(today);
        Optional<Long> player = viewer.principal().map(PlayerPrincipal::id);
        List<Long> ids = puzzles.stream().map(puzzle -> puzzle.id).toList();
        Map<Long, Attempt> begun = player.map(id -> attempts.at(id, ids)).orElse(Map.of());
        List<PuzzleCard> cards = puzzles.stream()
                .map(puzzle -> PuzzleCard.of(puzzle, begun.get(puzzle.id), now, times))
                .toList();
        Streak streak = streaks.ofViewer();
        return new PlayersDay(
                Dates.WEEKDAY.format(today),
                cards,
                player.map(id -> gamesPlayedLately(id, today)).orElse(Set.of()),
                streak,
                player.filter(id -> streak.current() > 0)
                        .map(id -> streaks.week(id, streak))
                        .orElse(List.of()),
                calendar.startOf(today.plusDays(1)));
    }

    /** Today is left out, so that the home page does not rearrange itself during a visit. */
    private Set<String> gamesPlayedLately(long playerId, LocalDate today) {
        return jdbi.withHandle(sql -> sql.select("""
                        SELECT DISTINCT p.rules FROM daily d JOIN puzzle p ON p.id = d.puzzle_id
                        JOIN attempt_summary a ON a.player_id = ? AND a.puzzle_id = d.puzzle_id
                        WHERE d.day >= ? AND d.day < ? AND a.has_moves""", playerId, today.minusWeeks(2), today)
                .mapTo(String.class)
                .set());
    }
}
