package io.quasigrid.site.core.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class PlayTest {
    @Inject
    TestClock clock;

    @Inject
    MoveLog log;

    private final Device device = new Device();
    private long puzzle;
    private long attempt;
    private List<Map<String, Integer>> winning;

    @BeforeEach
    void startTheEasyDaily() {
        clock.freshDay();
        puzzle = device.dailies().get(0);
        attempt = device.start(puzzle).getLong("id");
        winning = Device.winningMoves(puzzle);
    }

    @Test
    void aStrangerBecomesAGuestAndSeesNoSolution() {
        assertThat(device.name()).matches("[A-Z][a-z]+ [A-Z][a-z]+ \\d+");
        JsonPath resumed = device.start(puzzle);
        assertThat(resumed.getLong("id")).isEqualTo(attempt);
        assertThat(resumed.getList("givens.flatten()")).hasSize(36).contains(0);
        assertThat(resumed.getMap("")).doesNotContainKeys("solution", "seed");
    }

    @Test
    void valuesAndNotesAreThereOnReturn() {
        Map<String, Integer> first = winning.get(0);
        var notes = Map.of("row", first.get("row"), "col", first.get("col"), "notes", List.of(6, 1));
        device.move(attempt, 0, List.of(notes, first)).then().statusCode(200).body("version", is(1));

        JsonPath resumed = device.start(puzzle);
        String cell = "[" + (first.get("row") - 1) + "][" + (first.get("col") - 1) + "]";
        assertThat(resumed.getInt("entries" + cell)).isEqualTo(first.get("value"));
        assertThat(resumed.getList("notes" + cell)).containsExactly(1, 6);
    }

    @Test
    void aBatchSentTwiceIsSavedOnce() {
        device.move(attempt, 0, winning.subList(0, 2)).then().body("version", is(1));
        device.move(attempt, 0, winning.subList(0, 2)).then().statusCode(200).body("version", is(1));
        assertThat(log.of(attempt)).hasSize(1);
    }

    @Test
    void aStaleVersionGetsThePresentState() {
        device.move(attempt, 0, winning.subList(0, 1));
        Response stale = device.move(attempt, 0, winning.subList(1, 2));
        stale.then().statusCode(409).contentType("application/problem+json").body("version", is(1));
        assertThat(stale.jsonPath().getList("entries"))
                .isEqualTo(device.start(puzzle).getList("entries"));
    }

    @Test
    void theServerTimesTheSolveAndTheTimeThenStaysPut() {
        clock.advance(Duration.ofSeconds(95));
        device.post(
                        "/api/attempts/" + attempt + "/moves",
                        Map.of("version", 0, "moves", winning, "activeMillis", 999_999))
                .then()
                .body("status", is("solved"), "elapsedMillis", is(95_000));
        clock.advance(Duration.ofDays(3));
        device.move(attempt, 1, winning.subList(0, 1)).then().statusCode(409);
        device.get("/api/attempts/" + attempt)
                .then()
                .body("elapsedMillis", is(95_000), "activeMillis", is(95_000), "ranked", is(true));
    }

    @Test
    void aFullGridWithADuplicateIsNotSolved() {
        var allOnes = winning.stream()
                .map(move -> Map.of("row", move.get("row"), "col", move.get("col"), "value", 1))
                .toList();
        device.move(attempt, 0, allOnes).then().statusCode(200).body("status", is("playing"));
    }

    @Test
    void ofSimultaneousFinishesExactlyOneIsSaved() {
        int count = winning.size();
        List<Integer> statuses = Race.of(6, runner -> {
            // Each batch differs, so that none is taken for a repeat.
            var moves = new ArrayList<>(winning);
            moves.add(winning.get(runner % count));
            return device.move(attempt, 0, moves).statusCode();
        });
        assertThat(statuses).containsOnlyOnce(200).containsOnly(200, 409);
        assertThat(log.of(attempt)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"version":0,"moves":[GOOD,{HOLE,"value":7}]}          | Move 2 has value 7
            {"version":0,"moves":[GOOD,{HOLE,"value":-1}]}         | Move 2 has value -1
            {"version":0,"moves":[GOOD,{HOLE,"notes":[0]}]}        | Move 2 has note 0
            {"version":0,"moves":[GOOD,{HOLE,"notes":[null]}]}     | Move 2 has note
            {"version":0,"moves":[GOOD,{HOLE}]}                    | needs a value or notes
            {"version":0,"moves":[GOOD,null]}                      | needs a value or notes
            {"version":0,"moves":[GOOD,{GIVEN,"value":1}]}         | which is a given
            {"version":0,"moves":[{"row":7,"col":1,"value":1}]}    | has row 7
            {"version":0,"moves":[{HOLE,"value":1.5}]}             | $.moves[0].value
            {"version":0,"moves":[{HOLE,"value":99999999999}]}     | $.moves[0].value
            {"version":0,"moves":[]}                               | 1 to 2000 moves
            {"moves":[GOOD]}                                       | needs a version
            {"version":0,"moves":[GOOD]                            | not valid JSON
            [GOOD]                                                 | one JSON object
            """)
    void aBadBatchIsRefusedWholeWithItsCause(String body, String cause) {
        int given = device.start(puzzle)
                .getList("givens.flatten()")
                .indexOf(device.start(puzzle).getInt("givens.flatten().max()"));
        String json = body.replace("GOOD", "{HOLE,\"value\":1}")
                .replace(
                        "HOLE",
                        "\"row\":" + winning.get(0).get("row") + ",\"col\":"
                                + winning.get(0).get("col"))
                .replace("GIVEN", "\"row\":" + (given / 6 + 1) + ",\"col\":" + (given % 6 + 1));
        device.post("/api/attempts/" + attempt + "/moves", json)
                .then()
                .statusCode(400)
                .contentType("application/problem+json")
                .body("detail", containsString(cause));
        assertThat(device.start(puzzle).getInt("version")).isZero();
    }

    @Test
    void aFullLogTakesOnlyTheWinningBatch() {
        var longest = Collections.nCopies(2000, winning.get(0));
        int version = 0;
        while (version < 50 && device.move(attempt, version, longest).statusCode() == 200) {
            version++;
        }
        device.move(attempt, version, longest).then().statusCode(400).body("detail", containsString("all the moves"));
        device.move(attempt, version, winning).then().body("status", is("solved"));
    }

    @Test
    void lookingForAnAttemptStartsNone() {
        device.get("/api/puzzles/" + puzzle + "/attempt").then().body("version", is(0));
        device.get("/api/puzzles/" + device.dailies().get(1) + "/attempt")
                .then()
                .statusCode(404);
    }

    @Test
    void nobodyElseCanTouchTheAttempt() {
        new Device().move(attempt, 0, winning).then().statusCode(401);
        Device other = new Device();
        other.start(puzzle);
        other.move(attempt, 0, winning).then().statusCode(404);
        other.get("/api/attempts/" + attempt).then().statusCode(404);
        assertThat(log.of(attempt)).isEmpty();
    }
}
