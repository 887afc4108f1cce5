package io.quasigrid.site.core.hint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.logic.PlainBacktracker;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class HintTest {
    private static final int EASY = 0;
    private static final int EXPERT = 3;
    private static final int OPEN = 4;

    @Inject
    TestClock clock;

    @Inject
    Jdbi jdbi;

    private final Device device = new Device();
    private long puzzle;
    private long attempt;
    private int version;
    private Square givens;

    @BeforeEach
    void freshDay() {
        clock.freshDay();
    }

    @Test
    void threeStagesCountOnceAndOnlyTheLastHoldsTheMove() {
        start(EASY);
        assertThat(hint(1).jsonPath().getMap(""))
                .doesNotContainKeys("moves", "frames")
                .containsEntry("kind", "deduction");
        assertThat(hint(2).jsonPath().getMap("")).doesNotContainKey("moves").containsKey("frames");
        JsonPath last = hint(3).jsonPath();

        assertThat(Device.winningMoves(puzzle)).contains(last.getMap("moves[0]"));
        assertThat(last.getMap("highlight.candidates[0]")).containsAllEntriesOf(last.getMap("moves[0]"));
        state().then().body("hints", is(1)).body("assisted", is(true));
        String taught = jdbi.withHandle(sql -> sql.select("SELECT technique FROM help WHERE attempt_id = ?", attempt)
                .mapTo(String.class)
                .one());
        assertThat(last.getString("lesson")).isEqualTo("/learn/" + taught);
    }

    @ParameterizedTest
    @ValueSource(ints = {EXPERT, OPEN})
    void hintsMendAMistakeAndThenFinishThePuzzle(int slot) {
        start(slot);
        play(List.of(duplicate()));
        check().then().body("completable", is("no")).body("text", containsString("twice"));
        hint(1).then().body("kind", is("mistake"));

        String status = "playing";
        for (int left = givens.holes() + 1; left > 0; left--) {
            status = play(hint(3).jsonPath().getList("moves")).path("status");
        }

        assertThat(status).isEqualTo("solved");
    }

    @Test
    void aHintOfOneStepMayOnlyChangeNotesWhereAnOrdinaryOnePlacesASymbol() {
        start(EXPERT);
        String path = "/api/attempts/" + attempt + "/hint";
        Map<String, Object> oneStep = Map.of("stage", 3, "oneStep", true);
        JsonPath hint = device.post(path, oneStep).jsonPath();
        while (hint.get("moves[0].value") != null) {
            play(hint.getList("moves"));
            hint = device.post(path, oneStep).jsonPath();
        }
        assertThat(hint.<Map<String, Object>>getList("moves"))
                .isNotEmpty()
                .allSatisfy(move -> assertThat(move.get("notes")).isNotNull());
        assertThat(hint(3).jsonPath().getInt("moves[0].value")).isPositive();
    }

    @Test
    void anOpenBoardIsJudgedOnItsOwnAndNotByTheStoredSolution() {
        start(OPEN);
        play(List.of(departureFromTheStoredSolution()));

        check().then().body("completable", is("yes"));
        state().then().body("checks", is(1)).body("assisted", is(true));
    }

    @Test
    void aSpentBudgetIsSaidAndIsNotCountedAsHelp() {
        start(OPEN);
        play(List.of(departureFromTheStoredSolution()));
        QuarkusMock.installMockForType(
                new HintSearchLimits() {
                    @Override
                    <T> T run(int order, Function<Budget, T> search) {
                        return search.apply(Budget.ofIterations(0));
                    }
                },
                HintSearchLimits.class);

        check().then().body("completable", is("unknown"));
        hint(3).then().body("kind", is("unknown")).body("text", containsString("does not count as help"));
        state().then().body("assisted", is(false));
    }

    @Test
    void badRequestsAreRefusedAndCountForNothing() {
        start(EASY);
        String path = "/api/attempts/" + attempt + "/hint";
        for (String body : List.of("{}", "null", "{\"stage\":0}", "{\"stage\":4}", "{\"stage\":1e99}", "{\"stage\"")) {
            device.post(path, body).then().statusCode(400).contentType(containsString("problem+json"));
        }
        new Device().post(path, "{\"stage\":1}").then().statusCode(401);
        Device other = new Device();
        other.start(puzzle);
        other.post(path, "{\"stage\":1}").then().statusCode(404);
        other.post("/api/attempts/" + attempt + "/check", "{}").then().statusCode(404);

        device.solve(puzzle, Duration.ofMinutes(2));
        device.post(path, "{\"stage\":1}").then().statusCode(409);
        state().then().body("assisted", is(false));
    }

    private void start(int slot) {
        puzzle = device.dailies().get(slot);
        JsonPath started = device.start(puzzle);
        attempt = started.getLong("id");
        givens = Square.fromRows(started.getObject("givens", int[][].class));
    }

    private Map<String, Integer> duplicate() {
        Map<String, Integer> hole = Device.winningMoves(puzzle).get(0);
        for (int row = 0; ; row++) {
            int symbol = givens.at(row, hole.get("col") - 1);
            if (symbol != Square.BLANK) {
                return Map.of("row", hole.get("row"), "col", hole.get("col"), "value", symbol);
            }
        }
    }

    /** A move after which the board still has several completions, the stored one not among them. */
    private Map<String, Integer> departureFromTheStoredSolution() {
        for (Map<String, Integer> stored : Device.winningMoves(puzzle)) {
            int cell = (stored.get("row") - 1) * givens.order() + stored.get("col") - 1;
            for (int symbol = 1; symbol <= givens.order(); symbol++) {
                if (symbol != stored.get("value") && PlainBacktracker.solutions(givens.with(cell, symbol)) == 2) {
                    return Map.of("row", stored.get("row"), "col", stored.get("col"), "value", symbol);
                }
            }
        }
        throw new AssertionError("The open daily has hardly any other solution:\n" + givens);
    }

    private Response play(List<?> moves) {
        return device.move(attempt, version++, moves)
                .then()
                .statusCode(200)
                .extract()
                .response();
    }

    private Response hint(int stage) {
        return device.post("/api/attempts/" + attempt + "/hint", Map.of("stage", stage))
                .then()
                .statusCode(200)
                .extract()
                .response();
    }

    private Response check() {
        return device.post("/api/attempts/" + attempt + "/check", "{}");
    }

    private Response state() {
        return device.get("/api/attempts/" + attempt);
    }
}
