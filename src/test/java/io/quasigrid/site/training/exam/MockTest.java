package io.quasigrid.site.training.exam;

import static io.quasigrid.site.training.exam.Candidates.answer;
import static io.quasigrid.site.training.exam.Candidates.path;
import static io.quasigrid.site.training.exam.Candidates.question;
import static io.quasigrid.site.training.exam.Candidates.start;
import static io.quasigrid.site.training.exam.Candidates.symbolFor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MockTest {
    @Inject
    Jdbi jdbi;

    @Inject
    TestClock clock;

    private final Device me = new Device();

    @BeforeEach
    void beginADay() {
        clock.freshDay();
    }

    @Test
    void nothingTellsAVerdictBeforeTheEnd() {
        JsonPath exam = start(me, Map.of("format", "dmat"));
        assertThat(exam.getLong("millisLeft")).isEqualTo(25 * 60_000);
        assertThat(exam.getList("questions")).hasSize(20);

        clock.advance(Duration.ofSeconds(40));
        answer(me, exam, 3, true);
        clock.advance(Duration.ofSeconds(90));
        JsonPath running = answer(me, exam, 20, false);
        assertThat(running.getMap(""))
                .containsOnlyKeys("id", "format", "millisLeft", "paceMillis", "over", "questions");
        assertThat(question(running, 20))
                .containsOnlyKeys("number", "grid", "row", "col", "chosen", "flagged", "millis");
        me.get("/api/account/data").then().body("exams.answers.size()", is(0), "exams.mocks[0].score", is(0));
        me.get("/exam/progress").then().body(not(containsString("By level")));

        JsonPath over = me.post(path(exam) + "/end", "{}").jsonPath();
        assertThat(over.getInt("score")).isEqualTo(1);
        assertThat(over.getList("questions.millis")).containsOnlyOnce(40_000, 90_000);
        for (int number = 1; number <= 20; number++) {
            String at = "questions[" + (number - 1) + "].";
            int right = symbolFor(question(exam, number), true);
            assertThat(over.getInt(at + "answer")).isEqualTo(right);
            assertThat(over.getInt(at + "steps[-1].value")).isEqualTo(right);
            assertThat(over.getString(at + "whyNot") != null).isEqualTo(number == 20);
        }
        me.post(path(exam) + "/answers", Map.of("number", 1, "value", 1)).then().statusCode(409);
        me.get("/exam/mocks/" + exam.getLong("id"))
                .then()
                .body(containsString("1 of 20 right"), containsString("1:30"));
    }

    @Test
    void theTimeRunsOutWithNobodyThereAndExtraTimeLengthensIt() {
        JsonPath exam = start(me, Map.of("extraTime", 50));
        answer(me, exam, 1, true);
        clock.advance(Duration.ofSeconds(2249));
        me.get(path(exam)).then().body("over", is(false), "millisLeft", is(1000), "paceMillis", is(112_500));

        clock.advance(Duration.ofSeconds(1));
        me.post(path(exam) + "/answers", Map.of("number", 2, "value", 1)).then().statusCode(409);
        me.get(path(exam)).then().body("over", is(true), "score", is(1), "millisLeft", is(0));
    }

    @Test
    void anAnswerChosenInTimeCountsUntilTheResultIsSeen() {
        JsonPath exam = start(me, Map.of());
        clock.advance(Duration.ofMinutes(26));
        me.post(path(exam) + "/answers", chosenWith(exam, 1, 5000))
                .then()
                .statusCode(200)
                .body("score", nullValue());
        me.post(path(exam) + "/answers", chosenWith(exam, 2, 0)).then().statusCode(409);
        me.get(path(exam)).then().body("score", is(1));
        me.post(path(exam) + "/answers", chosenWith(exam, 3, 5000)).then().statusCode(409);

        JsonPath abandoned = start(me, Map.of());
        clock.advance(Duration.ofMinutes(25).plus(Exam.LATEST_DELIVERY));
        me.post(path(abandoned) + "/answers", chosenWith(abandoned, 1, 5000))
                .then()
                .statusCode(409);
    }

    @Test
    void ofTwoDevicesTheLaterChoiceStands() {
        JsonPath exam = start(me, Map.of());
        clock.advance(Duration.ofMinutes(10));
        Device other = me.copy();
        other.post(path(exam) + "/answers", Map.of("number", 1, "value", 2, "flagged", true));

        me.post(path(exam) + "/answers", Map.of("number", 1, "value", 4, "millisLeft", 20 * 60_000))
                .then()
                .body("questions[0].chosen", is(2), "questions[0].flagged", is(true));
        me.post(path(exam) + "/answers", Map.of("number", 1, "value", 0))
                .then()
                .body("questions[0].chosen", nullValue());
    }

    @Test
    void theAdaptiveMockClimbsAfterRightAnswersAndFallsAfterWrongOnes() {
        JsonPath exam = start(me, Map.of("format", "adaptive"));
        assertThat(exam.getLong("millisLeft")).isEqualTo(6 * 60_000);
        me.post(path(exam) + "/answers", Map.of("number", 2, "value", 1)).then().statusCode(409);
        JsonPath first = exam;
        assertThat(Race.of(
                        3,
                        tab -> answer(me, first, 1, true).getList("questions").size()))
                .containsOnly(3);
        exam = answer(me, exam, 1, false);

        for (int number = 2; number <= 10; number++) {
            exam = answer(me, exam, number, number <= 6);
            assertThat(exam.getList("questions")).hasSize(number + 2);
        }
        JsonPath over = me.post(path(exam) + "/end", "{}").jsonPath();
        assertThat(over.getInt("score")).isEqualTo(6);
        assertThat(String.join(" ", over.getList("questions.level", String.class)))
                .isEqualTo("easy easy easy medium medium hard expert expert hard medium");
        assertThat(over.getList("questions.grid.collect { it.size() }")).containsExactly(4, 4, 5, 4, 5, 5, 5, 5, 5, 5);
    }

    @Test
    void badRequestsNameTheirCause() {
        me.post("/api/exams", Map.of("extraTime", 101))
                .then()
                .statusCode(400)
                .body("detail", containsString("0 to 100"));
        String answers = path(start(me, Map.of())) + "/answers";
        Map.of(
                        Map.of("number", 21, "value", 1), "from 1 to 20",
                        Map.of("number", 1, "value", 6), "from 1 to 5",
                        Map.of("number", 1), "needs a value",
                        Map.of("value", 1), "number of a question")
                .forEach((body, cause) ->
                        me.post(answers, body).then().statusCode(400).body("detail", containsString(cause)));
    }

    @Test
    void aGuestsMocksFollowThemIntoAnAccountAndGoWithIt() {
        String name = Device.uniqueName();
        Device.registered(name);
        JsonPath exam = start(me, Map.of());
        answer(me, exam, 1, true);
        me.submit("/exam/classes", Map.of("title", "Mondays")).then().statusCode(303);

        me.signIn(name).then().statusCode(200);
        me.post(path(exam) + "/end", "{}").then().body("score", is(1));
        me.get("/api/account/data")
                .then()
                .body(
                        "exams.mocks[0].score",
                        is(1),
                        "exams.answers[0].correct",
                        is(true),
                        "exams.classes[0].title",
                        is("Mondays"));

        assertThat(storedQuestions(exam)).isEqualTo(20);
        me.submit("/account/delete", Map.of("password", Device.PASSWORD)).then().statusCode(303);
        assertThat(storedQuestions(exam)).isZero();
    }

    @Test
    void onlyTheLatestMocksAreKept() {
        JsonPath oldest = start(me, Map.of("format", "adaptive"));
        jdbi.useHandle(sql -> sql.execute("""
                INSERT INTO exam (player_id, format, started_at, deadline, ended, extra_time)
                SELECT player_id, format, started_at, deadline, true, 0 FROM exam, generate_series(3, ?) WHERE id = ?""", ExamHistory.MOCKS_KEPT, oldest.getLong("id")));
        start(me, Map.of("format", "adaptive"));
        me.get(path(oldest)).then().statusCode(200);
        start(me, Map.of("format", "adaptive"));
        me.get(path(oldest)).then().statusCode(404);
    }

    private int storedQuestions(JsonPath exam) {
        return jdbi.withHandle(
                sql -> sql.select("SELECT count(*) FROM exam_question WHERE exam_id = ?", exam.getLong("id"))
                        .mapTo(int.class)
                        .one());
    }

    private static Map<String, Integer> chosenWith(JsonPath exam, int number, int millisLeft) {
        return Map.of("number", number, "value", symbolFor(question(exam, number), true), "millisLeft", millisLeft);
    }
}
