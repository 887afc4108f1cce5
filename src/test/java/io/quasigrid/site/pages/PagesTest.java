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
                .contains("This one is unranked")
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
        assertThat(page("/play/" + puzzle)).doesNotContain("data-ranked-until", "Your ranked time");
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
