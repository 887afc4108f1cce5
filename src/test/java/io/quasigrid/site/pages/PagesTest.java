package io.quasigrid.site.pages;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import jakarta.inject.Inject;
import java.time.Duration;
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
        assertThat(page("/play/" + dailies.get(0))).contains("This one is unranked");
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
        assertThat(named).anyMatch(url -> url.endsWith("/js/play/main.js"));
        named.forEach(this::page);
    }

    private String page(String path) {
        return device.get(path).then().statusCode(200).extract().asString();
    }
}
