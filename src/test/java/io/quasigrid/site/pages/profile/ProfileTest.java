package io.quasigrid.site.pages.profile;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ProfileTest {
    @Inject
    TestClock clock;

    @Inject
    Jdbi jdbi;

    private final Device me = new Device();

    @BeforeEach
    void beginADay() {
        clock.freshDay();
    }

    @Test
    void sumsUpThePlayersSolves() {
        for (int minutes : List.of(6, 1, 2)) {
            clock.advance(Duration.ofDays(1));
            me.solve(me.dailies().get(0), ofMinutes(minutes));
        }
        long last = me.solve(me.dailies().get(4), ofMinutes(20));

        me.get("/api/profile")
                .then()
                .body("solved", is(4))
                .body("points", is(63 + 83 + 75 + 300))
                .body("streak.current", is(3))
                .body("times.label", contains("Easy 6×6", "Open 10×10"))
                .body("times.bestMillis", contains(60_000, 1_200_000))
                .body("times.medianMillis", contains(120_000, 1_200_000))
                .body("histograms.daily", contains("easy", "open"))
                .body("activity.activeDays", is(3))
                .body("activity.weeks[-1].days[-1].solves", is(2));
        me.get("/profile").then().statusCode(200).body(containsString("/replay/" + last));
        me.get("/profile/solves").then().statusCode(200).body(containsString("/replay/" + last));
        me.get("/profile/solves?page=2147483647").then().statusCode(200).body(not(containsString("/replay/")));
    }

    @Test
    void linksTheMostHintedTechniquesToLessonsAndPractice() {
        long attempt = me.start(me.dailies().get(2)).getLong("id");
        List<String> hints = List.of("naked-pair", "x-wing", "x-wing", "since-withdrawn");
        for (int version = 0; version < hints.size(); version++) {
            Object[] row = {attempt, version, hints.get(version), clock.instant()};
            jdbi.useHandle(sql -> sql.execute("INSERT INTO help VALUES (?, ?, 'HINT', ?, ?)", row));
        }
        me.get("/api/profile")
                .then()
                .body("hintedTechniques.hints", contains(2, 1))
                .body("hintedTechniques.lessonUrl", contains("/learn/x-wing", "/learn/naked-pair"))
                .body("hintedTechniques[0].practiceUrl", containsString("technique=x-wing"));
        me.get("/profile").then().statusCode(200).body(containsString("/learn/x-wing"));
        me.get("/learn/x-wing").then().statusCode(200);
        me.get(me.get("/api/profile").<String>path("hintedTechniques[1].practiceUrl"))
                .then()
                .statusCode(303);
    }

    @Test
    void theDownloadHasResultsRatingAndGroups() {
        me.solve(me.dailies().get(0), ofMinutes(2));
        me.post("/api/groups", Map.of("name", "Club"));
        me.get("/api/account/data")
                .then()
                .body("results.points", contains(75))
                .body("rating.provisional", is(true))
                .body("groups.name", contains("Club"));
    }

    @Test
    void aStrangerIsInvitedToPlay() {
        me.get("/profile").then().statusCode(200).body(containsString("starts with a puzzle"));
        me.get("/api/profile").then().statusCode(401);
    }

    @Test
    void aHistogramPlacesTheMedianAndGathersStragglers() {
        long[] everyone = LongStream.concat(
                        LongStream.rangeClosed(1, 19).map(n -> n * 5_000), LongStream.of(80_000_000))
                .toArray();
        TimeHistogram chart = TimeHistogram.of("easy", everyone, new long[] {20_000, 30_000});

        assertThat(chart.barMillis()).isEqualTo(10_000);
        assertThat(chart.bars())
                .extracting(TimeHistogram.Bar::count)
                .containsExactly(1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 0, 1);
        assertThat(chart.bars())
                .filteredOn(TimeHistogram.Bar::yours)
                .extracting(TimeHistogram.Bar::fromMillis)
                .containsExactly(20_000L);
        assertThat(chart.percentSlower()).isEqualTo(75);
    }
}
