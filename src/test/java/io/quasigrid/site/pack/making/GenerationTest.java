package io.quasigrid.site.pack.making;

import static io.quasigrid.site.pack.Editor.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.Grader;
import io.quasigrid.engine.generate.HoleRatio;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.Race;
import io.quasigrid.site.pack.Editor;
import io.quasigrid.site.pack.PackContents;
import io.quasigrid.site.pack.PackPuzzle;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GenerationTest {
    private static final PuzzleSpec TINY =
            new PuzzleSpec(Kind.LOGIC, 4, Difficulty.EASY).withSymmetry(Symmetry.ROTATIONAL);

    @Inject
    ChunkWorker worker;

    @Inject
    PackContents contents;

    @Inject
    Jdbi jdbi;

    private Editor editor;

    @BeforeEach
    void signIn() {
        editor = new Editor();
    }

    @Test
    void aSeededPackIsTheSeriesThatTheGeneratorGives() {
        Map<String, Object> order = order("logic", 6, "easy", 120);
        order.put("seed", 7);
        long id = editor.make(order);

        PuzzleSpec spec = new PuzzleSpec(Kind.LOGIC, 6, Difficulty.EASY);
        assertThat(editor.givens(id))
                .isEqualTo(IntStream.range(0, 120)
                        .mapToObj(index -> Generator.generate(spec, Generator.seedAt(7, index))
                                .givens())
                        .toList());
        assertThat(editor.progress(id).getMap("")).containsEntry("done", 120).containsEntry("count", 120);
    }

    @Test
    void sectionsClimbInOrderAndKeepTheirSettings() {
        long id = editor.make(Map.of(
                "title",
                "Climb",
                "sections",
                List.of(
                        Map.of("order", 5, "difficulty", "easy", "count", 2, "symmetry", "rotational"),
                        Map.of("order", 8, "difficulty", "hard", "count", 2, "technique", "x-wing"),
                        Map.of("kind", "open", "order", 10, "ratio", 1.5, "count", 1))));

        List<PackPuzzle> puzzles = contents.between(id, 1, 5);
        assertThat(puzzles).extracting(PackPuzzle::order).containsExactly(5, 5, 8, 8, 10);
        assertThat(puzzles).allMatch(puzzle -> puzzle.solution().completes(puzzle.givens()));
        Square symmetric = puzzles.get(0).givens();
        assertThat(IntStream.range(0, 25)).allMatch(cell -> symmetric.isBlank(cell) == symmetric.isBlank(24 - cell));
        assertThat(puzzles.get(2).techniques()).contains("x-wing");
        assertThat(Grader.grade(puzzles.get(3).givens()).grade().difficulty()).isEqualTo(Difficulty.HARD);
        assertThat(puzzles.get(4).givens().holes()).isEqualTo(53);
    }

    @Test
    void whatCannotBeMadeIsRefusedBeforeItIsQueued() {
        int before = packCount();
        refused(order("logic", 4, "expert", 1), "No expert logic puzzle of order 4");
        refused(order("open", 31, "easy", 1), "orders 8 to 30");
        refused(order("logic", 6, "easy", 0), "from 1 to 10,000");
        refused(order("logic", 6, "easy", 10_001), "from 1 to 10,000");
        refused(order("logic", 6, "fiendish", 1), "difficulty");
        refused(Map.of("order", 6, "difficulty", "easy", "count", 1), "needs a title");
        refused(Map.of("title", "\u200B", "order", 6, "difficulty", "easy", "count", 1), "needs a title");
        refused(Map.of("title", "a\0b", "order", 6, "difficulty", "easy", "count", 1), "control characters");
        refused(Map.of("title", "t", "kind", "open", "order", 9, "ratio", 1e300, "count", 1), "holes");
        refused(Map.of("title", "t", "sections", List.of()), "from 1 to 20 sections");
        refused("{\"title\": \"t\", \"sections\": [null]}", "needs an object");
        Map<String, Object> half = order("logic", 6, "easy", 6000);
        refused(Map.of("title", "t", "sections", List.of(half, half)), "add up to 12,000");
        refused(Map.of("title", "t", "sections", List.of(half, order("logic", 3, "easy", 1))), "Section 2: ");
        assertThat(packCount()).isEqualTo(before);
    }

    @Test
    void tooFewDistinctPuzzlesFailsClearlyAndKeepsWhatThereIs() {
        // With every cell a hole there is just one puzzle.
        long id = editor.queue(
                Map.of("title", "t", "kind", "open", "order", 8, "ratio", HoleRatio.of(8, 64), "count", 3));

        JsonPath end = editor.awaitEnd(id);
        assertThat(end.getString("state")).isEqualTo("failed");
        assertThat(end.getString("failure")).contains("too few distinct puzzles of order 8");
        assertThat(editor.givens(id)).containsExactly(Square.empty(8));
    }

    @Test
    void cancellingStopsThePackAndNumbersWhatItHas() {
        long id = editor.queue(order("logic", 9, "hard", 10_000));
        editor.device.get("/api/admin/packs/" + id + "/export").then().statusCode(409);
        editor.device.post("/api/admin/packs/" + id + "/publish", "{}").then().statusCode(409);
        await().atMost(Duration.ofMinutes(1)).until(() -> editor.progress(id).getInt("done") > 0);

        JsonPath cancelled =
                editor.device.post("/api/admin/packs/" + id + "/cancel", "{}").jsonPath();

        assertThat(cancelled.getString("state")).isEqualTo("cancelled");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> count("SELECT count(*) FROM scheduled_tasks WHERE task_name = 'make-pack'") == 0);
        int kept = cancelled.getInt("done");
        assertThat(contents.size(id)).isEqualTo(kept);
        assertThat(contents.between(id, 1, kept)).hasSize(kept);
    }

    @Test
    void twoWorkersOnOneChunkStoreItOnce() {
        long id = unscheduled(20, 1);
        long chunk = chunks(id).get(0);
        List<ChunkBatch> slices = List.of(
                worker.prepare(chunk).orElseThrow(), worker.prepare(chunk).orElseThrow());

        Race.of(2, runner -> worker.commit(slices.get(runner)));

        int stored = contents.size(id);
        assertThat(stored).isPositive();
        assertThat(editor.progress(id).getInt("done")).isEqualTo(stored);
        assertThat(count("SELECT count(*) FROM pack_chunk WHERE pack_id = " + id))
                .as("no refill is queued early")
                .isEqualTo(2);
        assertThat(count("SELECT next_position FROM pack_chunk WHERE id = " + chunk))
                .isIn(slices.get(0).next(), slices.get(1).next());
    }

    @Test
    void duplicatesAreRedrawnTheSameWayWhicheverChunkRunsFirst() {
        int size = 600;
        assertThat(IntStream.range(0, size)
                        .mapToObj(index -> Generator.generate(TINY, Generator.seedAt(1, index))
                                .givens())
                        .distinct())
                .as("this series repeats itself")
                .hasSizeLessThan(size);
        long forwards = unscheduled(size, 1);
        long backwards = unscheduled(size, 1);

        chunks(forwards).forEach(this::finish);
        finish(chunks(backwards).get(1));
        finish(chunks(backwards).get(0));

        assertThat(editor.awaitEnd(forwards).getString("state")).isEqualTo("ready");
        assertThat(editor.awaitEnd(backwards).getInt("done")).isEqualTo(size);
        assertThat(editor.givens(backwards))
                .hasSize(size)
                .doesNotHaveDuplicates()
                .isEqualTo(editor.givens(forwards));
    }

    @Test
    void theForecastTakesEachSectionAtItsOwnPace() {
        List<PackTimeEstimator.Pace> sections = List.of(
                new PackTimeEstimator.Pace(100, 100, 1_000),
                new PackTimeEstimator.Pace(10, 90, 9_000),
                new PackTimeEstimator.Pace(0, 10, 0));

        // 1 + 81 + 9 seconds of work, on what has been two threads.
        assertThat(PackTimeEstimator.estimate(sections, Duration.ofSeconds(5))).contains(46L);
        assertThat(PackTimeEstimator.estimate(List.of(new PackTimeEstimator.Pace(0, 10, 0)), Duration.ofSeconds(5)))
                .isEmpty();
    }

    /** A pack of two chunks that the scheduler does not know, so that the test is their only worker. */
    private long unscheduled(int size, long seed) {
        return jdbi.withHandle(sql -> {
            long id = sql.select("""
                    INSERT INTO pack (title, description, status, state, wanted, done, seed, created_at)
                    VALUES ('t', '', 'DRAFT', 'QUEUED', ?, 0, ?, 'epoch') RETURNING id""", size, seed).mapTo(long.class).one();
            new PackPlan(List.of(new PackPlan.Part(1, size, new Recipe(Games.LATIN, TINY)))).save(sql, id);
            for (int first : List.of(1, size / 2 + 1)) {
                sql.execute(
                        "INSERT INTO pack_chunk (pack_id, first_position, next_position, last_position, refill) VALUES (?, ?, ?, ?, false)",
                        id,
                        first,
                        first,
                        first + size / 2 - 1);
            }
            return id;
        });
    }

    private void finish(long chunk) {
        boolean more = true;
        while (more) {
            more = worker.work(chunk);
        }
    }

    private List<Long> chunks(long packId) {
        return jdbi.withHandle(sql -> sql.select("SELECT id FROM pack_chunk WHERE pack_id = ? ORDER BY id", packId)
                .mapTo(Long.class)
                .list());
    }

    private void refused(Object order, String reason) {
        editor.device.post("/api/admin/packs", order).then().statusCode(400).body("detail", containsString(reason));
    }

    private int packCount() {
        return count("SELECT count(*) FROM pack");
    }

    private int count(String query) {
        return jdbi.withHandle(sql -> sql.select(query).mapTo(int.class).one());
    }
}
