package io.quasigrid.site.training.learn;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.hint.Walkthrough;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.SimplestPath;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.core.play.Move;
import io.quasigrid.site.core.puzzle.Origin;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SolveShapeTest {
    private static final GradedPuzzle PUZZLE =
            Generator.generate(new PuzzleSpec(Kind.LOGIC, 10, Difficulty.HARD).withDeep(true), 1);
    private static final List<SimplestPath.Move> PATH =
            SimplestPath.ofLogic(PUZZLE.givens(), PUZZLE.solution()).moves();

    @Inject
    TestClock clock;

    @Inject
    Puzzles puzzles;

    @Inject
    Jdbi jdbi;

    private final Device device = new Device();
    private long attemptId;
    private int version;

    @BeforeEach
    void start() {
        clock.freshDay();
        long id = QuarkusTransaction.requiringNew().call(() -> puzzles.store(PUZZLE, null, Origin.PRACTICE).id);
        jdbi.useHandle(sql -> sql.execute(
                "INSERT INTO practice (puzzle_id, choice, dealt_at) VALUES (?, '', ?)", id, clock.instant()));
        attemptId = device.start(id).getLong("id");
    }

    @Test
    void eachWallHasItsTimeItsOutcomeAndItsStep() {
        device.get("/walkthrough/" + attemptId + "/shape").then().statusCode(403);

        String shape = play((wall, move) -> {
            clock.advance(Duration.ofSeconds(61L * wall));
            if (wall == 2) {
                device.post("/api/attempts/" + attemptId + "/hint", Map.of("stage", 1))
                        .then()
                        .statusCode(200);
            } else if (wall == 3) {
                write(new Candidate(move.row(), move.col(), move.symbol() % 10 + 1));
            }
        });

        assertThat(all(shape, "<li data-outcome=\"(\\w+)\"")).startsWith("reasoned", "hint", "trial");
        assertThat(all(shape, ">(\\d+:\\d\\d)<")).startsWith("1:01", "2:02", "3:03");
        List<Walkthrough.Passage> steps = Walkthrough.of(Kind.LOGIC, PUZZLE.givens(), PUZZLE.solution());
        assertThat(all(shape, "#step-(\\d+)"))
                .hasSize(PUZZLE.measureDepth().walls())
                .map(Integer::parseInt)
                .allMatch(step -> steps.get(step - 1).placed() == null
                        && steps.get(step - 2).placed() != null);
    }

    @Test
    void aRightMoveThatNothingForcedIsALuckyGuess() {
        for (int move = PATH.size() - 1; move >= 0; move--) {
            write(PATH.get(move).placed());
        }

        String shape = device.get("/walkthrough/" + attemptId + "/shape").asString();

        assertThat(all(shape, "<li data-outcome=\"(\\w+)\"")).contains("guess").doesNotContain("hint", "trial");
    }

    /** Follows the simplest path, calling {@code atWall} with each wall's number and move, and gives the shape. */
    private String play(BiConsumer<Integer, Candidate> atWall) {
        int walls = 0;
        for (SimplestPath.Move move : PATH) {
            if (move.isWall()) {
                atWall.accept(++walls, move.placed());
            }
            write(move.placed());
        }
        return device.get("/walkthrough/" + attemptId + "/shape").asString();
    }

    private void write(Candidate move) {
        device.move(attemptId, version++, List.of(Move.place(move.row() + 1, move.col() + 1, move.symbol())))
                .then()
                .statusCode(200);
    }

    private static List<String> all(String page, String pattern) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
