package io.quasigrid.site.leaderboard;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** Where the dailies lie in the calendar. */
@Singleton
final class DailyDates {
    private final Jdbi jdbi;

    DailyDates(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Empty for a puzzle that is not a daily. */
    Optional<Release> of(long puzzleId) {
        return jdbi.withHandle(sql -> sql.select("SELECT day, slot FROM daily WHERE puzzle_id = ?", puzzleId)
                .mapTo(Release.class)
                .findOne());
    }

    /** The last day before this one that has dailies. */
    Optional<LocalDate> before(LocalDate day) {
        return first("SELECT day FROM daily WHERE day < ? ORDER BY day DESC LIMIT 1", day);
    }

    /** The first day after this one that has dailies, which may not be out yet. */
    Optional<LocalDate> after(LocalDate day) {
        return first("SELECT day FROM daily WHERE day > ? ORDER BY day LIMIT 1", day);
    }

    private Optional<LocalDate> first(String query, LocalDate day) {
        return jdbi.withHandle(
                sql -> sql.select(query, day).mapTo(LocalDate.class).findOne());
    }

    record Release(LocalDate day, int slot) {}
}
