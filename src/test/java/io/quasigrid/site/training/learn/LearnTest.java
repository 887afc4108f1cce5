package io.quasigrid.site.training.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.logic.PlainBacktracker;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.core.hint.LessonPosition;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class LearnTest {
    @Inject
    TestClock clock;

    private final Device device = new Device();

    @ParameterizedTest
    @EnumSource
    void everyTechniqueHasALessonWhoseExampleUsesIt(Technique technique) {
        Slideshow show = Slideshow.of(LessonPosition.of(technique).orElseThrow());
        Square board = Square.of(
                show.givens().size(),
                show.givens().stream()
                        .flatMap(List::stream)
                        .mapToInt(cell -> cell)
                        .toArray());

        assertThat(PlainBacktracker.solutions(board)).isOne();
        assertThat(show.steps()).extracting(Slideshow.Slide::title).contains(technique.title());
        device.get("/learn/" + technique.slug())
                .then()
                .statusCode(200)
                .body(containsString(show.steps().get(0).sentence()));
    }

    @Test
    void anUnknownLessonIsNotFound() {
        device.get("/learn/guessing").then().statusCode(404);
    }

    @Test
    void aWalkthroughIsOnlyForItsOwnerAndOnlyOnceSolved() {
        clock.freshDay();
        long hard = device.dailies().get(2);
        String path = "/walkthrough/" + device.start(hard).getLong("id");
        device.get(path).then().statusCode(403).body(not(containsString("data-show")));

        device.solve(hard, Duration.ofMinutes(5));

        device.get(path).then().statusCode(200).body(containsString("tone-hard"));
        Device rival = new Device();
        rival.get(path).then().statusCode(303).header("Location", containsString("sign-in"));
        rival.start(hard);
        rival.get(path).then().statusCode(404);
    }

    @Test
    void thePlotMarksTodaysOpenPuzzle() {
        clock.freshDay();
        long open = device.dailies().get(4);
        device.get("/why").then().statusCode(200).body(containsString("plot-marker"), containsString("/play/" + open));
    }
}
