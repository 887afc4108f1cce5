package io.quasigrid.site.pages;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.core.display.Dates;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PagesTest {
    @Inject
    TestClock clock;

    private final Device device = new Device();
    private List<Long> dailies;

    @BeforeEach
    void beginADay() {
        clock.freshDay();
        dailies = device.dailies();
    }

    @Test
    void thePlayPageHasNoGivensUntilThisPlayerHasBegun() {
        long puzzle = dailies.get(0);
        new Device().start(puzzle);
        assertThat(page("/play/" + puzzle))
                .contains("pausing does not stop it", "data-phase=\"start\"")
                .doesNotContain("data-givens");

        List<List<Integer>> givens = device.start(puzzle).getList("givens");
        assertThat(page("/play/" + puzzle)).contains("data-givens=\"" + givens + "\"");
    }

    @Test
    void lookingAtAPuzzleStartsNoClock() {
        device.start(dailies.get(1));
        page("/play/" + dailies.get(0));
        clock.advance(Duration.ofMinutes(5));
        assertThat(device.start(dailies.get(0)).getLong("elapsedMillis")).isZero();
    }

    @Test
    void anEarlierDailySaysThatItIsUnranked() {
        clock.advance(Duration.ofDays(1));
        assertThat(page("/play/" + dailies.get(0)))
                .contains("counts for no leaderboard")
                .doesNotContain("data-ranked-until");
    }

    @Test
    void aBegunDailyIsCalledRankedForAsLongAsItsAttemptIs() {
        long puzzle = dailies.get(0);
        String deadline =
                "finish by the end of " + Dates.LONG.format(LocalDate.now(clock).plusDays(1));
        assertThat(page("/play/" + puzzle)).contains(deadline);
        device.start(puzzle);
        clock.advance(Duration.ofDays(1));
        assertThat(page("/play/" + puzzle)).contains("data-ranked-until", deadline);
        clock.advance(Duration.ofDays(1));
        assertThat(page("/play/" + puzzle)).doesNotContain("data-ranked-until", "The clock runs");
    }

    @Test
    void pagesAboutTodayNameTheDayOnWhichTheyWereMade() {
        String today = device.get("/api/daily").path("date");
        for (String path : List.of("/", "/play/" + dailies.get(0), "/archive/" + today)) {
            assertThat(page(path)).as(path).contains("new-day.js\" data-day=\"" + today + "\"");
        }
    }

    @Test
    void theHomePageShowsHowFarThePlayerHasGot() {
        assertThat(page("/")).contains("New here?").doesNotContain("Continue", "Solved in");
        device.solve(dailies.get(0), Duration.ofSeconds(3725));
        device.start(dailies.get(1));
        assertThat(page("/")).contains("Solved in 1:02:05", "Continue", "0% filled", "1-day streak");
    }

    @Test
    void aFinishComparesWithTheExpectedTimeUntilEnoughOthersHavePlayed() {
        long first = device.solve(dailies.get(0), Duration.ofMinutes(2));
        assertThat(page("/finish/" + first))
                .contains(
                        "Your first puzzle",
                        "+75 points",
                        "Number 1 of 1",
                        "1-day streak",
                        "more puzzles today",
                        "usually takes about")
                .doesNotContain("Personal best");

        clock.advance(Duration.ofDays(1));
        long easy = device.dailies().get(0);
        long second = device.solve(easy, Duration.ofSeconds(90));
        assertThat(page("/finish/" + second)).contains("Personal best", "2-day streak");
        assertThat(page("/finish/" + first)).doesNotContain("Personal best");

        Device slowest = new Device();
        long slow = slowest.solve(easy, Duration.ofMinutes(9));
        for (int minutes = 1; minutes <= 4; minutes++) {
            new Device().solve(easy, Duration.ofMinutes(minutes));
        }
        assertThat(page("/finish/" + second)).contains("Faster than 80% of other players", "Number 2 of 6");
        assertThat(slowest.get("/finish/" + slow).asString()).contains("Other players take about 2:00");
    }

    @Test
    void aFinishMarksAStreakOnceAndSaysWhenTheDayIsDone() {
        device.get("/finish/" + device.start(dailies.get(0)).getLong("id"))
                .then()
                .statusCode(409);
        for (int day = 0; day < 2; day++) {
            device.solve(device.dailies().get(0), Duration.ofMinutes(2));
            clock.advance(Duration.ofDays(1));
        }
        List<String> finishes = device.dailies().stream()
                .map(daily -> page("/finish/" + device.solve(daily, Duration.ofMinutes(3))))
                .toList();
        assertThat(finishes.get(0)).contains("3 days running").doesNotContain("data-countdown");
        assertThat(finishes.get(finishes.size() - 1))
                .contains("All done today!", "data-countdown")
                .doesNotContain("days running");
    }

    @Test
    void aLinkPreviewsAsWhatItIsEvenWhereAStrangerIsRefused() {
        String race = device.post("/api/races", Map.of("order", 6, "difficulty", "easy"))
                .path("url");
        Object mock = device.post("/api/exams", Map.of("format", "adaptive")).path("id");
        String own = device.post("/api/puzzles", Map.of("givens", new int[][] {
                    {1, 2, 0, 4}, {0, 4, 1, 0}, {0, 0, 4, 0}, {4, 0, 0, 1}
                }))
                .path("url");
        expectPreview("/play/" + dailies.get(2), "Hard 8×8", "hard.png");
        expectPreview(race, "Race: Easy 6×6", "races.png");
        expectPreview("/exam/mocks/" + mock, "Latin square practice", "exam.png");
        expectPreview(own, "Open 4×4, A shared puzzle", "own.png");
    }

    private static void expectPreview(String path, String title, String image) {
        assertThat(new Device().request().redirects().follow(true).get(path).asString())
                .contains("og:title\" content=\"" + title, "/img/previews/" + image);
    }

    @Test
    void everyFileThatTheServiceWorkerNamesIsServed() {
        List<String> named = Pattern.compile("/assets/[^\"']+")
                .matcher(page("/service-worker.js") + page("/manifest.webmanifest"))
                .results()
                .map(found -> found.group())
                .toList();
        assertThat(named).anyMatch(url -> url.endsWith("/js/core/play/main.js"));
        named.forEach(this::page);
    }

    private String page(String path) {
        return device.get(path).then().statusCode(200).extract().asString();
    }
}
