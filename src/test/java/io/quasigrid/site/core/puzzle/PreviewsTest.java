package io.quasigrid.site.core.puzzle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PreviewsTest {
    private static final Duration TIME = Duration.ofMinutes(5);
    private static final String NOTICE = "as an admin";

    @Inject
    TestClock clock;

    @Inject
    Jdbi jdbi;

    private Device admin;
    private LocalDate day;
    private List<Long> dailies;

    /** Leaves the clock on the eve of a day whose dailies have been made. */
    @BeforeEach
    void makeTomorrow() {
        day = clock.freshDay();
        dailies = new Device().dailies();
        clock.advance(Duration.ofDays(-1));
        admin = Device.admin();
    }

    @Test
    void anAdminWhoOpenedTheDayIsToldAndNotRankedEvenOnceDismissed() {
        Device other = Device.admin();
        admin.get("/admin/calendar/" + day).then().statusCode(200);
        other.get("/admin/calendar").then().statusCode(200);
        String name = admin.name();
        jdbi.useHandle(sql -> sql.execute("UPDATE player SET admin = false WHERE name = ?", name));
        clock.advance(Duration.ofDays(1));

        for (long puzzle : dailies) {
            admin.get("/play/" + puzzle).then().body(containsString(NOTICE), not(containsString("The clock runs")));
            other.get("/play/" + puzzle).then().body(containsString("The clock runs"), not(containsString(NOTICE)));
            assertThat(admin.start(puzzle).getBoolean("ranked")).isFalse();
        }
        admin.solve(dailies.get(0), TIME);
        other.solve(dailies.get(0), TIME);
        assertThat(rankedNames(dailies.get(0))).containsExactly(other.name());
    }

    @Test
    void aPuzzleSwappedInAfterThePreviewIsRanked() {
        admin.get("/admin/calendar/" + day).then().statusCode(200);
        Device.admin()
                .submit("/admin/calendar/" + day + "/EASY/swap", Map.of())
                .then()
                .statusCode(303);
        clock.advance(Duration.ofDays(1));

        assertThat(admin.start(admin.dailies().get(0)).getBoolean("ranked")).isTrue();
        assertThat(admin.start(admin.dailies().get(1)).getBoolean("ranked")).isFalse();
    }

    @Test
    void playingAsAGuestAndSigningInDoesNotBringTheRankBack() {
        admin.get("/admin/calendar/" + day).then().statusCode(200);
        clock.advance(Duration.ofDays(1));
        Device guest = new Device();
        guest.solve(dailies.get(0), TIME);
        guest.start(dailies.get(1));
        assertThat(rankedNames(dailies.get(0))).hasSize(1);

        guest.signIn(admin.name()).then().statusCode(200);

        assertThat(rankedNames(dailies.get(0))).isEmpty();
        assertThat(guest.start(dailies.get(1)).getBoolean("ranked")).isFalse();
    }

    @Test
    void aReplayUnranksUnlessTheAdminHadSolvedThePuzzle() {
        clock.advance(Duration.ofDays(1));
        admin.signIn(admin.name()).then().statusCode(200);
        admin.start(dailies.get(1));
        admin.solve(dailies.get(2), TIME);
        Device player = new Device();
        for (long puzzle : dailies.subList(0, 3)) {
            admin.get("/api/attempts/" + player.solve(puzzle, TIME) + "/replay")
                    .then()
                    .statusCode(200);
        }
        Device guest = new Device();
        guest.start(dailies.get(4));
        guest.signIn(admin.name()).then().statusCode(200);

        assertThat(dailies.subList(0, 4))
                .map(puzzle -> admin.start(puzzle).getBoolean("ranked"))
                .containsExactly(false, false, true, true);
        assertThat(rankedNames(dailies.get(2))).contains(admin.name());
    }

    private static List<String> rankedNames(long puzzle) {
        return new Device()
                .get("/api/puzzles/" + puzzle + "/leaderboard")
                .jsonPath()
                .getList("entries.name");
    }
}
