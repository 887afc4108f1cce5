package io.quasigrid.site.competing.leaderboard;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import jakarta.inject.Inject;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Streaks, weeks and months as the site's clock crosses their edges. */
@QuarkusTest
class CalendarTest {
    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

    @Inject
    TestClock clock;

    @Inject
    Uptime uptime;

    private final Device me = new Device();

    @Test
    void aGameBegunBeforeMidnightCountsForItsOwnDate() {
        LocalDate day = clock.freshDay();
        runAllDay(day);
        at(day, 23, 55);
        solveEasy(ofMinutes(10));

        expectStreak(1, 1, false);
        solveEasy(ofMinutes(1));
        expectStreak(2, 2, true);
        me.get("/api/leaderboards/daily?date=" + day).then().body("you.millis", is(600_000));
    }

    @Test
    void aMissedDayEndsTheStreakAndTheBestStays() {
        LocalDate day = clock.freshDay();
        playOn(day);
        playOn(day.plusDays(1));
        runAllDay(day.plusDays(2));
        at(day.plusDays(2), 23, 59);
        expectStreak(2, 2, false);
        clock.advance(ofMinutes(1));
        expectStreak(0, 2, false);

        playOn(day.plusDays(3));
        expectStreak(1, 2, true);
        me.get("/api/leaderboards/streaks").then().body("you.solved", is(2));
    }

    @Test
    void aWeekOfPlayEarnsOneMissedDayAndTheNextMustBeEarnedAgain() {
        LocalDate monday = clock.freshDay().with(TemporalAdjusters.next(DayOfWeek.MONDAY));
        monday.datesUntil(monday.plusDays(6)).forEach(this::playOn);
        me.get("/api/streak").then().body("spareDay", is(false));
        playOn(monday.plusDays(6));
        me.get("/api/streak").then().body("spareDay", is(true));

        runAllDay(monday.plusDays(7));
        at(monday.plusDays(8), 0, 0);
        expectStreak(7, 7, false);
        me.get("/api/streak").then().body("spareDay", is(false));
        assertThat(me.get("/").asString()).containsOnlyOnce("data-state=\"forgiven\"");
        playOn(monday.plusDays(8));
        expectStreak(8, 8, true);
        me.get("/api/leaderboards/streaks").then().body("you.solved", is(8));

        runAllDay(monday.plusDays(9));
        playOn(monday.plusDays(10));
        expectStreak(1, 8, true);
    }

    @Test
    void aSpareDayDoesNotCoverTwoMissedDays() {
        LocalDate day = clock.freshDay();
        day.datesUntil(day.plusDays(7)).forEach(this::playOn);
        runAllDay(day.plusDays(7));
        runAllDay(day.plusDays(8));
        at(day.plusDays(9), 0, 0);
        expectStreak(0, 7, false);
        playOn(day.plusDays(9));
        expectStreak(1, 7, true);
    }

    @Test
    void daysOnWhichTheSiteWasDownAreExcusedAndNotCounted() {
        LocalDate day = clock.freshDay();
        playOn(day);
        run(day.plusDays(1), 11);
        at(day.plusDays(4), 8, 0);
        expectStreak(1, 1, false);
        playOn(day.plusDays(4));
        expectStreak(2, 2, true);

        run(day.plusDays(6), 12);
        playOn(day.plusDays(8));
        expectStreak(1, 2, true);
    }

    @Test
    void finishingYesterdaysPuzzleLastJoinsTwoRuns() {
        LocalDate day = clock.freshDay();
        playOn(day);
        runAllDay(day.plusDays(1));
        long yesterdays = me.dailies().get(0);
        me.start(yesterdays);
        playOn(day.plusDays(2));
        expectStreak(1, 1, true);
        me.solve(yesterdays, ofMinutes(1));
        expectStreak(3, 3, true);
    }

    /** Solves at the very edges of their days, around a day of 23 hours and one of 25. */
    @ParameterizedTest
    @CsvSource({"2062-03-12, 23", "2062-11-05, 25"})
    void aStreakCrossesAChangeOfTheClocks(LocalDate change, int hours) {
        clock.set(change.atStartOfDay(NEW_YORK).toInstant(), NEW_YORK);
        assertThat(Duration.between(
                        clock.instant(),
                        change.plusDays(1).atStartOfDay(NEW_YORK).toInstant()))
                .hasHours(hours);
        Device skipper = new Device();
        at(change.minusDays(1), 23, 50);
        solveEasy(ofMinutes(1));
        skipper.solve(me.dailies().get(0), ofMinutes(1));
        runAllDay(change);
        at(change, 23, 50);
        solveEasy(ofMinutes(1));
        at(change.plusDays(1), 0, 0);
        solveEasy(ofMinutes(1));

        expectStreak(3, 3, true);
        skipper.get("/api/streak").then().body("current", is(0));
        // The clocks change on a Sunday, so the last solve began a new week.
        me.get("/api/leaderboards/week").then().body("you.solved", is(1));
        me.get("/api/leaderboards/week?date=" + change).then().body("you.solved", is(2));
    }

    @ParameterizedTest
    @CsvSource({"2063-03-11T06:55:00Z", "2063-11-04T05:55:00Z"})
    void aGameDuringAChangeOfTheClocksTakesItsRealTime(Instant start) {
        clock.set(start, NEW_YORK);
        assertThat(NEW_YORK.getRules().nextTransition(start).getInstant()).isEqualTo(start.plus(ofMinutes(5)));
        solveEasy(ofMinutes(10));
        me.get("/api/leaderboards/daily").then().body("you.millis", is(600_000));
    }

    /** New Year's Eve of 2064 is a Wednesday, and in Auckland it ends while UTC is at 11:00. */
    @Test
    void theYearEndsAMonthAndNotAWeekOrAStreak() {
        clock.set(Instant.parse("2064-12-31T10:58:00Z"), ZoneId.of("Pacific/Auckland"));
        solveEasy(ofMinutes(6));
        solveEasy(ofMinutes(2));

        expectStreak(2, 2, true);
        me.get("/api/leaderboards/month?date=2064-12-01").then().body("you.points", is(63));
        me.get("/api/leaderboards/month").then().body("you.points", is(75));
        me.get("/api/leaderboards/week").then().body("you.points", is(138));
        me.get("/api/leaderboards/all-time").then().body("you.points", is(138));
        me.get("/leaderboards/week").then().body(containsString("29 Dec to 4 Jan 2065"));
    }

    @Test
    void sundaysPuzzleFinishedOnMondayScoresForTheOldWeek() {
        LocalDate sunday = clock.freshDay().with(DayOfWeek.SUNDAY);
        at(sunday, 23, 59);
        solveEasy(ofMinutes(2));

        me.get("/api/leaderboards/week").then().body("total", is(0));
        me.get("/api/leaderboards/week?date=" + sunday.minusDays(6)).then().body("you.points", is(75));
        me.get("/leaderboards/week").then().body(containsString("/leaderboards/week?date=" + sunday));
    }

    private void playOn(LocalDate day) {
        runAllDay(day);
        at(day, 23, 30);
        solveEasy(ofMinutes(1));
    }

    private void runAllDay(LocalDate day) {
        run(day, 23);
    }

    /** The site is up for the first so many hours of a day, and notes each of them twice. */
    private void run(LocalDate day, int hours) {
        for (int half = 0; half < 2 * hours; half++) {
            clock.set(day.atStartOfDay(clock.getZone()).toInstant().plus(ofMinutes(30L * half)), clock.getZone());
            uptime.note();
        }
    }

    private void at(LocalDate day, int hour, int minute) {
        clock.set(day.atTime(hour, minute).atZone(clock.getZone()).toInstant(), clock.getZone());
    }

    private void solveEasy(Duration time) {
        me.solve(me.dailies().get(0), time);
    }

    private void expectStreak(int current, int best, boolean solvedToday) {
        me.get("/api/streak").then().body("current", is(current), "best", is(best), "solvedToday", is(solvedToday));
    }
}
