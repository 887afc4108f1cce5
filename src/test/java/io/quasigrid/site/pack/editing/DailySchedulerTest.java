package io.quasigrid.site.pack.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.pack.Editor;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DailySchedulerTest {
    @Inject
    TestClock clock;

    private Editor editor;
    private LocalDate tomorrow;

    @BeforeEach
    void makeTomorrowsDailies() {
        tomorrow = clock.freshDay().plusDays(1);
        clock.advance(Duration.ofDays(1));
        new Device().dailies();
        clock.advance(Duration.ofDays(-1));
        editor = new Editor();
    }

    @Test
    void aDraftsPuzzleBecomesADailyOnWhichNoAdminIsRanked() {
        Device otherAdmin = Device.admin();
        long pack = editor.make(Editor.order("logic", 6, "easy", 2));
        long puzzle = Editor.puzzleIds(pack).get(0);
        Object givens = editor.device.start(puzzle).get("givens");

        put(pack, puzzle, tomorrow).then().statusCode(303);
        assertThat(Editor.puzzleIds(pack)).hasSize(1).doesNotContain(puzzle);

        clock.advance(Duration.ofDays(1));
        Device player = new Device();
        long daily = player.dailies().get(0);
        JsonPath attempt = player.start(daily);
        assertThat(attempt.<Object>get("givens")).isEqualTo(givens);
        assertThat(attempt.getBoolean("ranked")).isTrue();
        otherAdmin.signIn(otherAdmin.name());
        assertThat(otherAdmin.start(daily).getBoolean("ranked")).isFalse();
    }

    @Test
    void aPuzzleWithCluesTakesThePlaceOfItsGamesDaily() {
        Map<String, Object> order = Editor.order("logic", 6, "easy", 1);
        order.put("rules", "calcudoku");
        long pack = editor.make(order);
        long puzzle = Editor.puzzleIds(pack).get(0);
        Object clues = editor.device.start(puzzle).get("clues");
        clock.advance(Duration.ofDays(1));
        new Device().get("/api/daily?rules=calcudoku");
        clock.advance(Duration.ofDays(-1));

        put(pack, puzzle, tomorrow).then().statusCode(303);
        clock.advance(Duration.ofDays(1));
        Device player = new Device();
        long daily = player.get("/api/daily?rules=calcudoku").jsonPath().getLong("puzzles[0].id");
        assertThat(player.start(daily).<Object>get("clues")).isNotNull().isEqualTo(clues);
    }

    @Test
    void aRefusedPuzzleStaysInItsPack() {
        long pack = editor.make(Editor.order("logic", 6, "easy", 1));
        long puzzle = Editor.puzzleIds(pack).get(0);
        put(pack, puzzle, tomorrow.minusDays(1)).then().statusCode(400);
        put(pack, puzzle, tomorrow.plusDays(5)).then().statusCode(404).body(containsString("not been made yet"));
        editor.export(pack, "json");
        put(pack, puzzle, tomorrow).then().statusCode(409).body(containsString("may have seen"));
        assertThat(Editor.puzzleIds(pack)).containsExactly(puzzle);

        long small = editor.draft(1);
        put(small, Editor.puzzleIds(small).get(0), tomorrow)
                .then()
                .statusCode(409)
                .body(containsString("Easy 5×5"));
    }

    private Response put(long pack, long puzzle, LocalDate day) {
        return editor.device.submit(
                "/admin/packs/" + pack + "/puzzles/" + puzzle + "/daily", Map.of("day", day.toString()));
    }
}
