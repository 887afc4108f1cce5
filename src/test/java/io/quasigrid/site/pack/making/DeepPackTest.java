package io.quasigrid.site.pack.making;

import static io.quasigrid.site.pack.Editor.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.pack.Editor;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DeepPackTest {
    @Inject
    PackTimeEstimator estimator;

    @Inject
    TestClock clock;

    @Inject
    Jdbi jdbi;

    private Editor editor;

    @BeforeEach
    void signIn() {
        editor = new Editor();
    }

    @Test
    void aDeepSectionIsTheGeneratorsSeriesAndIsShownWithItsMeasures() {
        Map<String, Object> order = order("logic", 10, "hard", 2);
        order.putAll(Map.of("deep", true, "seed", 7));
        long id = editor.make(order);

        PuzzleSpec spec = new PuzzleSpec(Kind.LOGIC, 10, Difficulty.HARD).withDeep(true);
        assertThat(editor.givens(id))
                .endsWith(Generator.generate(spec, Generator.seedAt(7, 1)).givens());
        JsonPath file = editor.export(id, "json").jsonPath();
        assertThat(file.getList("puzzles.walls", Integer.class)).allMatch(walls -> walls >= 3);
        assertThat(file.getList("puzzles.guessOdds", Double.class)).allMatch(odds -> odds <= 0.15);
        assertThat(editor.export(id, "csv").asString()).contains(",description,walls,guess_odds,careful_odds");
        editor.device.get("/admin/packs/" + id).then().body(containsString("Guess odds"));
    }

    @Test
    void whatCannotBeDeepIsRefusedBeforeItIsQueued() {
        Map<String, Object> order = order("open", 20, "hard", 1);
        order.put("deep", true);

        editor.device
                .post("/api/admin/packs", order)
                .then()
                .statusCode(400)
                .body(containsString("Deep open puzzles come in orders 8 to 16"));
    }

    @Test
    void aPackSortsByWallsAndByGuessOdds() {
        Map<String, Object> ordinary = Map.of("order", 10, "difficulty", "expert", "count", 6);
        Map<String, Object> easy = Map.of("order", 10, "difficulty", "easy", "count", 1);
        long id = editor.make(Map.of("title", "Mixed", "seed", 1, "sections", List.of(ordinary, easy)));

        editor.device
                .submit("/admin/packs/" + id + "/sort", Map.of("by", "odds"))
                .then()
                .statusCode(303);
        assertThat(editor.export(id, "json").jsonPath().getList("puzzles.guessOdds", Double.class))
                .startsWith(1.0)
                .isSortedAccordingTo(Comparator.reverseOrder());

        editor.device
                .submit("/admin/packs/" + id + "/sort", Map.of("by", "walls"))
                .then()
                .statusCode(303);
        assertThat(editor.export(id, "json").jsonPath().getList("puzzles.walls", Integer.class))
                .isSorted();
        editor.device
                .submit("/admin/packs/" + id + "/sort", Map.of("by", "luck"))
                .then()
                .statusCode(400);
    }

    @Test
    void theTimeLeftLeavesOutTheTimeThatTheSiteWasDown() {
        long id = editor.draft(1);
        // As if 10 of 30 puzzles had taken 10 seconds.
        jdbi.useHandle(sql -> {
            sql.execute(
                    "UPDATE pack SET state = 'RUNNING', started_at = ? WHERE id = ?",
                    clock.instant().minusSeconds(10),
                    id);
            sql.execute("""
                    INSERT INTO pack_chunk (pack_id, first_position, next_position, last_position, refill, work_millis, worked_at)
                    VALUES (?, 1, 11, 30, false, 10000, ?)""", id, clock.instant());
        });
        clock.advance(Duration.ofHours(1));

        estimator.discountDowntime(new StartupEvent());
        estimator.discountDowntime(new StartupEvent());

        assertThat(editor.progress(id).getInt("secondsLeft")).isEqualTo(20);
        editor.device.post("/api/admin/packs/" + id + "/cancel", "{}").then().statusCode(200);
    }
}
