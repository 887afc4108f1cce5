package io.quasigrid.site.archive;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Every day of a month, and the nearest months either side that have dailies. */
record ArchiveMonth(
        YearMonth month,
        LocalDate today,
        @Nullable YearMonth earlier,
        @Nullable YearMonth later,
        List<ArchiveDay> days) {
    private static final DateTimeFormatter TITLE = DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH);

    public String title() {
        return TITLE.format(month);
    }

    /** The column of the first day, from 1 for Monday. */
    public int firstColumn() {
        return month.atDay(1).getDayOfWeek().getValue();
    }
}
