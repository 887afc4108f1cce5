package io.quasigrid.site.competing.leaderboard;

import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.display.Dates;
import java.time.LocalDate;
import java.time.format.TextStyle;

/** @param state solved, forgiven, or open if the day is neither */
public record StreakDay(LocalDate day, String state, boolean today) {
    public String name() {
        return Dates.WEEKDAY.format(day);
    }

    public String initial() {
        return day.getDayOfWeek()
                .getDisplayName(TextStyle.NARROW, Language.current().locale());
    }
}
