package io.quasigrid.site.pages.archive;

import io.quasigrid.engine.game.Game;
import io.quasigrid.site.core.display.Dates;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every day of a month, and the nearest months either side that have dailies. */
record ArchiveMonth(
        YearMonth month,
        LocalDate today,
        @Nullable YearMonth earlier,
        @Nullable YearMonth later,
        List<ArchiveDay> days) {
    ArchiveMonth only(Game game) {
        return new ArchiveMonth(
                month,
                today,
                earlier,
                later,
                days.stream().map(day -> day.only(game)).toList());
    }

    public String title() {
        return Dates.MONTH.format(month.atDay(1));
    }

    /** The heads of the columns, from Monday. */
    public List<String> weekdays() {
        return Stream.of(DayOfWeek.values())
                .map(day -> Dates.DAY_OF_WEEK.format(today.with(day)))
                .toList();
    }

    /** The column of the first day, from 1 for Monday. */
    public int firstColumn() {
        return month.atDay(1).getDayOfWeek().getValue();
    }
}
