package io.quasigrid.site.core.daily;

import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.core.display.Dates;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.puzzle.Origin;
import io.quasigrid.site.core.puzzle.Placement;
import io.quasigrid.site.core.puzzle.Puzzle;
import io.quasigrid.site.core.puzzle.PuzzleAccessPolicy;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** A daily is out from its own midnight, and ranked if begun on its day and solved by the end of the next. */
@Singleton
final class DailyAccessPolicy implements PuzzleAccessPolicy {
    static final int DAYS_OF_GRACE = 1;

    private final Jdbi jdbi;
    private final SiteCalendar calendar;

    DailyAccessPolicy(Jdbi jdbi, SiteCalendar calendar) {
        this.jdbi = jdbi;
        this.calendar = calendar;
    }

    @Override
    public Origin origin() {
        return Origin.DAILY;
    }

    @Override
    public Optional<Placement> place(Puzzle puzzle, Optional<PlayerPrincipal> viewer) {
        LocalDate today = calendar.today();
        // The next puzzle is the first of that day that the viewer has not solved, going on from this slot and wrapping
        // around. A plain square leads to plain squares first, and another game to other games.
        return jdbi.withHandle(
                        sql -> sql.select("""
                                SELECT d.day, (
                                    SELECT other.puzzle_id FROM daily other JOIN puzzle p ON p.id = other.puzzle_id
                                    WHERE other.day = d.day AND other.slot <> d.slot AND NOT EXISTS (
                                        SELECT FROM attempt_summary a
                                        WHERE a.player_id = ? AND a.puzzle_id = other.puzzle_id AND a.solved_at IS NOT NULL)
                                    ORDER BY (p.clues IS NULL) <> ?, other.slot < d.slot, other.slot LIMIT 1) AS next_id
                                FROM daily d WHERE d.puzzle_id = ? AND d.day <= ?""", PlayerPrincipal.idOf(viewer), puzzle.cluesJson == null, puzzle.id, today)
                                .mapTo(Release.class)
                                .findOne())
                .map(release -> placementOf(release, today));
    }

    private Placement placementOf(Release release, LocalDate today) {
        LocalDate day = release.day();
        LocalDate closes = day.plusDays(1 + DAYS_OF_GRACE);
        boolean isToday = day.equals(today);
        return new Placement(
                Dates.LONG.format(day),
                isToday ? "/" : "/archive/" + day,
                release.nextId() == null ? null : "/play/" + release.nextId(),
                isToday ? calendar.startOf(closes) : null,
                today.isBefore(closes));
    }

    record Release(LocalDate day, @Nullable Long nextId) {}
}
