package io.quasigrid.site.competing.leaderboard;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;

/** Names one leaderboard. The text is stored with each result and standing. */
record BoardKey(String text, Measure measure) {
    static final BoardKey ALL_TIME = new BoardKey("all-time", Measure.POINTS);
    static final BoardKey STREAKS = new BoardKey("streaks", Measure.DAYS);

    static BoardKey puzzle(long id) {
        return new BoardKey("puzzle:" + id, Measure.TIME);
    }

    static BoardKey pack(long id) {
        return new BoardKey("pack:" + id, Measure.PUZZLES);
    }

    static BoardKey week(LocalDate day) {
        return new BoardKey("week:" + day.with(DayOfWeek.MONDAY), Measure.POINTS);
    }

    static BoardKey month(LocalDate day) {
        return new BoardKey("month:" + YearMonth.from(day), Measure.POINTS);
    }
}
