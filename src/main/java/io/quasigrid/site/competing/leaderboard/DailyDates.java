package io.quasigrid.site.competing.leaderboard;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** Looks up the date and slot of a daily, and the dailies before and after it. */
@Singleton
final class DailyDates {
    private final Jdbi jdbi;

    DailyDates(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Empty for a puzzle that is not a daily. */
    Optional<Release> of(long puzzleId) {
        return first("puzzle_id = ?", puzzleId);
    }

    /** The daily before this one in the same slot. */
    Optional<Release> previous(Release daily) {
        return first("slot = ? AND day < ? ORDER BY day DESC", daily.slot(), daily.day());
    }

    /** The daily after this one in the same slot, which may not be out yet. */
    Optional<Release> next(Release daily) {
        return first("slot = ? AND day > ? ORDER BY day", daily.slot(), daily.day());
    }

    /** The last day before this one that has dailies. */
    Optional<LocalDate> before(LocalDate day) {
        return first("day < ? ORDER BY day DESC", day).map(Release::day);
    }

    /** The first day after this one that has dailies, which may not be out yet. */
    Optional<LocalDate> after(LocalDate day) {
        return first("day > ? ORDER BY day", day).map(Release::day);
    }

    private Optional<Release> first(String choice, Object... arguments) {
        return jdbi.withHandle(
                sql -> sql.select("SELECT day, slot, puzzle_id FROM daily WHERE " + choice + " LIMIT 1", arguments)
                        .mapTo(Release.class)
                        .findOne());
    }

    record Release(LocalDate day, int slot, long puzzleId) {}
}
