package io.quasigrid.site.training.exam;

import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.Device;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** What a candidate does. The right answer comes from completing the square, which shares nothing with the path search. */
final class Candidates {
    private Candidates() {}

    @SuppressWarnings("unchecked")
    static Square gridOf(Map<String, ?> question) {
        return Square.fromRows(((List<List<Integer>>) question.get("grid"))
                .stream()
                        .map(row -> row.stream().mapToInt(Integer::intValue).toArray())
                        .toArray(int[][]::new));
    }

    static int symbolFor(Map<String, ?> question, boolean right) {
        Square givens = gridOf(question);
        Answer answer = Completer.complete(givens, Budget.ofTime(Duration.ofSeconds(10)), 1);
        int symbol =
                ((Answer.Completed) answer).square().at((int) question.get("row") - 1, (int) question.get("col") - 1);
        return right ? symbol : symbol % givens.order() + 1;
    }

    static JsonPath start(Device device, Map<String, ?> body) {
        return device.post("/api/exams", body).then().statusCode(201).extract().jsonPath();
    }

    static Map<String, ?> question(JsonPath exam, int number) {
        return exam.getMap("questions[" + (number - 1) + "]");
    }

    static String path(JsonPath exam) {
        return "/api/exams/" + exam.getLong("id");
    }

    static JsonPath answer(Device device, JsonPath exam, int number, boolean right) {
        Response reply = device.post(
                path(exam) + "/answers", Map.of("number", number, "value", symbolFor(question(exam, number), right)));
        assertThat(reply.statusCode()).as(reply.asString()).isEqualTo(200);
        return reply.jsonPath();
    }
}
