package io.quasigrid.site.pages.profile;

import io.quasigrid.site.core.display.Dates;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The solves of each day of the past year, in weeks from Monday. */
record Activity(int solves, int activeDays, List<Week> weeks) {
    private static final int WEEKS = 52;

    static Activity of(Map<LocalDate, Long> solvesByDay, LocalDate today) {
        LocalDate first = today.with(DayOfWeek.MONDAY).minusWeeks(WEEKS - 1);
        List<Day> days = first.datesUntil(today.plusDays(1))
                .map(date -> new Day(date, solvesByDay.getOrDefault(date, 0L).intValue()))
                .toList();
        List<Week> weeks = IntStream.range(0, WEEKS)
                .mapToObj(week -> new Week(days.subList(7 * week, Math.min(7 * week + 7, days.size()))))
                .toList();
        return new Activity(
                days.stream().mapToInt(Day::solves).sum(),
                (int) days.stream().filter(day -> day.solves() > 0).count(),
                weeks);
    }

    record Week(List<Day> days) {
        /** The month's short name over its first Monday, and otherwise nothing. */
        public String month() {
            LocalDate monday = days.get(0).date();
            return monday.getDayOfMonth() <= 7 ? Dates.SHORT_MONTH.format(monday) : "";
        }
    }

    record Day(LocalDate date, int solves) {
        /** From 0 to 3, which all five dailies reach. */
        public int shade() {
            return Math.min(3, (solves + 1) / 2);
        }

        public String label() {
            return Dates.SHORT.format(date);
        }
    }
}
