package io.quasigrid.site.solver.workbench;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.SampleInputs;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SolveApiTest {
    @Inject
    TestClock clock;

    private final Device device = new Device();

    @Test
    void tellsForcedCellsFromSearchedOnes() {
        solve("", "Carré\r\na;b;c;\r\n;;;\r\n;;;\r\n;;;\r\n".getBytes(UTF_16))
                .statusCode(200)
                .body("status", is("completed"))
                .body("symbols", contains("a", "b", "c", "d"))
                .body("forced.flatten().sum()", is(4))
                .body("grid[0]", contains(1, 2, 3, 4))
                .body("uniqueness", is("several"))
                .body("progress[-1].conflicts", is(0))
                .body("downloads.find { it.format == 'csv' }.text", containsString("a,b,c,d\r\n"));
    }

    @Test
    void takesJsonAndText() {
        device.post("/api/solve", Map.of("givens", List.of(List.of(1, 0), List.of(0, 0))))
                .then()
                .body("grid[1]", contains(2, 1))
                .body("uniqueness", is("unique"));
        device.request()
                .contentType("text/csv")
                .body("1,\n,")
                .post("/api/solve")
                .then()
                .body("order", is(2));
    }

    @Test
    void marksTheCellsOfAnImpossibleSquare() {
        solve("1 .\n. 2")
                .statusCode(200)
                .body("status", is("impossible"))
                .body("reason", is("Row 1, column 2 has no symbol left."))
                .body("cells", contains(Map.of("row", 1, "col", 2)))
                .body("blamed", contains(Map.of("row", 1, "col", 1), Map.of("row", 2, "col", 2)))
                .body("blameMinimal", is(true))
                .body("grid", nullValue());
    }

    @Test
    void refusesWhatItCannotRead() {
        solve("1 2 3\n2 3\n3 1 2").statusCode(400).body("detail", containsString("Line 2"));
        solve("").statusCode(400).body("detail", containsString("empty"));
        solve("0 1\n1 0").statusCode(400).body("zero", contains("blank", "symbol"));
        solve("?zero=symbol", "0 1\n1 0".getBytes(UTF_8)).statusCode(200).body("symbols", contains("0", "1"));
        solve("?zero=perhaps", "1".getBytes(UTF_8)).statusCode(400);
    }

    @Test
    void solvesEverySquareOfEverySampleInput() {
        for (SampleInputs.Input input : SampleInputs.all()) {
            if (input.layout() != Layout.DETECT) {
                solve("", input.bytes()).statusCode(400).body("layout", contains("trimmed", "whole"));
            }
            int count = input.squares().size();
            for (int number = 1; number <= count; number++) {
                JsonPath answer = solve("?layout=" + input.layout() + "&square=" + number, input.bytes())
                        .body("status", is("completed"), "number", is(number), "squares", is(count))
                        .extract()
                        .jsonPath();
                assertThat(Square.fromRows(answer.getObject("givens", int[][].class)))
                        .isEqualTo(input.squares().get(number - 1));
            }
        }
        for (String query : List.of("?square=2", "?square=0", "?square=x", "?layout=perhaps")) {
            solve(query, "1 .\n. .".getBytes(UTF_8)).statusCode(400);
        }
    }

    @Test
    void saysHowItReadTheFileOrWhyItCannot() {
        byte[] bordered = SampleInputs.bytesOf("bordered-5x5-solved-as-4x4.xlsx");

        solve("", bordered).body("reading", is("Read as 5×5 from A1:E5, 6 givens."));
        solve("/reading", bordered).body("reading", is("Read as 5×5 from A1:E5, 6 givens."));
        SampleInputs.REFUSED.forEach((name, reason) ->
                solve("", SampleInputs.bytesOf(name)).statusCode(400).body("detail", containsString(reason)));
    }

    @Test
    void takesABodyUpToItsLimit() {
        solve("1 .\n. ." + "\n".repeat(Workbench.MAX_BYTES - 7)).statusCode(200);
        solve(" ".repeat(Workbench.MAX_BYTES + 1)).statusCode(413);
    }

    @Test
    void refusesADailyUntilItsLeaderboardHasClosed() {
        clock.freshDay();
        long puzzle = device.dailies().get(0);
        JsonPath attempt = device.start(puzzle);
        Square givens = Square.fromRows(attempt.getObject("givens", int[][].class));
        Map<String, Integer> move = Device.winningMoves(puzzle).get(0);
        Square begun = givens.with((move.get("row") - 1) * givens.order() + move.get("col") - 1, move.get("value"));

        solve(givens.toString()).statusCode(403).body("detail", containsString("still being ranked"));
        solve("?square=2", (SampleInputs.SQUARE + "\n" + givens).getBytes(UTF_8))
                .statusCode(403)
                .body("number", is(2), "squares", is(2));
        clock.advance(Duration.ofDays(1));
        solve(begun.toString()).statusCode(403);
        clock.advance(Duration.ofDays(1));
        assertThat(solve(begun.toString()).statusCode(200).extract().<String>path("uniqueness"))
                .isEqualTo("unique");
    }

    private ValidatableResponse solve(String text) {
        return solve("", text.getBytes(UTF_8));
    }

    private ValidatableResponse solve(String query, byte[] body) {
        return device.request()
                .contentType("application/octet-stream")
                .body(body)
                .post("/api/solve" + query)
                .then();
    }
}
