package io.quasigrid.site.core.daily;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class DailyTest {
    @Inject
    TestClock clock;

    @Inject
    DailyMaker maker;

    @Inject
    DailyJobs jobs;

    @Inject
    Jdbi jdbi;

    @Inject
    Puzzles puzzles;

    @Inject
    SiteCalendar calendar;

    private final Device device = new Device();
    private LocalDate today;

    @BeforeEach
    void beginADay() {
        today = clock.freshDay();
    }

    @Test
    void listsFivePuzzlesWithoutGivens() {
        device.get("/api/daily")
                .then()
                .body("date", is(today.toString()))
                .body("puzzles.order", contains(6, 7, 8, 9, 10))
                .body("puzzles.kind", contains("logic", "logic", "logic", "logic", "open"))
                .body("puzzles.difficulty[0..3]", contains("easy", "medium", "hard", "expert"))
                .body("puzzles[0].size()", is(4));
        device.get("/q/health/ready").then().statusCode(200);
    }

    @Test
    void manyMakersAtOnceMakeOneSet() {
        List<List<Long>> seen = Race.of(4, runner -> new Device().dailies());
        assertThat(seen).containsOnly(stored(today));
        int orphans = jdbi.withHandle(sql -> sql.select(
                        "SELECT count(*) FROM puzzle p WHERE origin = 'DAILY' AND created_at = ? AND NOT EXISTS (SELECT FROM daily WHERE puzzle_id = p.id)",
                        clock.instant())
                .mapTo(int.class)
                .one());
        assertThat(orphans).isZero();
    }

    @Test
    void tomorrowsPuzzlesAreMadeAheadAndOpenAtMidnight() {
        jobs.prepareTomorrowIfNear();
        assertThat(stored(today.plusDays(1)))
                .as("at noon they wait for other work")
                .isEmpty();
        clock.advance(Duration.ofMinutes(710));
        jobs.prepareTomorrowIfNear();
        clock.advance(Duration.ofMinutes(-710));
        assertThat(stored(today.plusDays(1)))
                .as("five plain ones and three games")
                .hasSize(8);
        assertThat(stored(today.plusDays(2)))
                .as("later days wait for other work")
                .isEmpty();
        while (maker.prepareOneDayUpTo(maker.lastDayToMake())) {
            assertThat(stored(today.plusDays(2))).hasSize(5);
        }
        assertThat(stored(today.plusDays(DailyMaker.DAYS_AHEAD))).hasSize(5);
        long tomorrows = stored(today.plusDays(1)).get(0);

        clock.advance(Duration.ofHours(12).minusMillis(1));
        device.post("/api/puzzles/" + tomorrows + "/attempt", "{}").then().statusCode(404);
        device.get("/api/account").then().statusCode(401);
        clock.advance(Duration.ofMillis(1));
        assertThat(device.start(tomorrows).getBoolean("ranked")).isTrue();
    }

    @Test
    void onlyAComingDailyCanBeReplaced() {
        maker.ensure(today.plusDays(1));
        List<Long> before = stored(today.plusDays(1));
        maker.replace(today.plusDays(1), DailySlot.EASY, maker.draw(DailySlot.EASY));
        assertThat(stored(today.plusDays(1))).doesNotContain(before.get(0)).containsAll(before.subList(1, 5));

        clock.advance(Duration.ofDays(1));
        assertThatThrownBy(() -> maker.replace(today.plusDays(1), DailySlot.EASY, maker.draw(DailySlot.EASY)))
                .hasMessageContaining("already out");
    }

    @Test
    void anUpgradeMakesComingDailiesDeepUnlessAnAdminChoseThem() {
        LocalDate tomorrow = today.plusDays(1);
        maker.ensure(today);
        maker.ensure(tomorrow);
        jdbi.useHandle(sql -> sql.execute("UPDATE daily SET outdated = true WHERE day IN (?, ?)", today, tomorrow));
        maker.replace(tomorrow, DailySlot.MEDIUM, maker.draw(DailySlot.MEDIUM));
        maker.replace(tomorrow, DailySlot.OPEN, maker.draw(DailySlot.OPEN));
        List<Long> out = stored(today);
        List<Long> before = stored(tomorrow);

        new DailyMaker(jdbi, puzzles, calendar, new DailyGenerator(), true, DailyMaker.DAYS_AHEAD)
                .replaceOutdatedUpTo(maker.lastDayToMake());

        List<Long> after = stored(tomorrow);
        assertThat(stored(today)).isEqualTo(out);
        assertThat(after).filteredOn(before::contains).containsExactly(before.get(0), before.get(1), before.get(4));
        List<Boolean> deep = jdbi.withHandle(sql -> sql.select(
                        "SELECT walls >= 3 AND guess_odds <= 0.15 FROM puzzle WHERE id IN (?, ?)",
                        after.get(2),
                        after.get(3))
                .mapTo(boolean.class)
                .list());
        assertThat(deep).containsExactly(true, true);
    }

    @Test
    void aPuzzleBegunAfterItsDayIsUnranked() {
        long yesterdays = device.dailies().get(0);
        clock.advance(Duration.ofHours(13));
        assertThat(device.start(yesterdays).getBoolean("ranked")).isFalse();
    }

    /** Begun ten minutes before midnight, on the eve of a day of 24, 23 and 25 hours. */
    @ParameterizedTest
    @CsvSource({"2061-06-01T21:50:00Z, 24", "2061-03-26T22:50:00Z, 23", "2061-10-29T21:50:00Z, 25"})
    void anAttemptIsRankedToTheEndOfTheNextLocalDay(Instant start, int hoursInNextDay) {
        clock.set(start, ZoneId.of("Europe/Paris"));
        long puzzle = device.dailies().get(0);
        Device late = new Device();
        device.start(puzzle);
        late.start(puzzle);

        device.solve(puzzle, Duration.ofHours(hoursInNextDay).plusMinutes(10).minusMillis(1));
        late.solve(puzzle, Duration.ofMillis(1));
        assertThat(device.start(puzzle).getBoolean("ranked")).isTrue();
        assertThat(late.start(puzzle).getBoolean("ranked")).isFalse();
    }

    private List<Long> stored(LocalDate day) {
        return jdbi.withHandle(sql -> sql.select("SELECT puzzle_id FROM daily WHERE day = ? ORDER BY slot", day)
                .mapTo(long.class)
                .list());
    }
}
