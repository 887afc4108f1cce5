package io.quasigrid.site.training.exam;

import static io.quasigrid.site.training.exam.Candidates.answer;
import static io.quasigrid.site.training.exam.Candidates.gridOf;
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
import io.quasigrid.engine.square.Paratopy;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.training.MissSchedule;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PracticeQuestionTest {
    @Inject
    TestClock clock;

    private final Device me = new Device();

    @BeforeEach
    void beginADay() {
        clock.freshDay();
    }

    @Test
    void aQuestionStaysUntilItIsAnsweredAndOnlyTheFirstAnswerCounts() {
        Map<String, ?> question = next(Map.of("level", "hard", "order", 6));
        assertThat(question).containsOnlyKeys("id", "grid", "row", "col", "level", "returning");
        assertThat(gridOf(question).order()).isEqualTo(6);
        assertThat(next(Map.of("level", "hard", "order", 6))).isEqualTo(question);

        respond(question, false, 1)
                .then()
                .body("correct", is(false), "level", is("hard"), "whyNot.text", not(nullValue()));
        respond(question, true, 1).then().body("correct", is(false), "answer", is(symbolFor(question, true)));
    }

    @Test
    void aMocksMissComesBackRearrangedAndOnceMoreADayAfterItIsRight() {
        JsonPath exam = start(me, Map.of());
        answer(me, exam, 20, false);
        answer(me, exam, 19, true);
        clock.advance(Duration.ofMinutes(20));
        me.get("/exam/learn").then().body(not(containsString("you missed")));
        me.post(path(exam) + "/end", "{}");

        Square missed = gridOf(question(exam, 20));
        for (Duration wait : List.of(MissSchedule.MISS_RETURNS_AFTER, MissSchedule.LAST_RETURN_AFTER)) {
            assertThat(next(Map.of()).get("returning")).isEqualTo(false);
            clock.advance(wait);
            me.get("/exam/learn").then().body(containsString("One question that you missed"));
            Map<String, ?> again = next(Map.of());
            assertThat(again.get("returning")).isEqualTo(true);
            assertThat(gridOf(again)).isNotEqualTo(missed);
            assertThat(Paratopy.embeds(gridOf(again), missed)).isEqualTo(Paratopy.Match.YES);
            respond(again, true, 1).then().body("correct", is(true), "missesDue", is(0));
        }
        clock.advance(Duration.ofDays(7));
        assertThat(next(Map.of()).get("returning")).isEqualTo(false);
    }

    @Test
    void progressFollowsTheAnswersAndSaysWhatToPractise() {
        Map<String, ?> lastBlank = Map.of("level", "easy", "kind", "last-blank");
        assertThat(progress()).contains("Practise next: Easy", "too few");
        for (int count = 0; count < 5; count++) {
            respond(next(lastBlank), true, 100);
        }
        assertThat(progress()).contains("Practise next: The last blank", "about 100 seconds", "100%", "1:40");

        clock.advance(Duration.ofDays(7));
        for (int count = 0; count < 10; count++) {
            respond(next(lastBlank), true, 9);
        }
        assertThat(progress()).contains("Practise next: Medium", "0:09", "1:40", "In all", "of 15");

        for (int count = 0; count < 5; count++) {
            Map<String, ?> question = next(Map.of("level", "medium"));
            if (count < 2) {
                me.post("/api/questions/" + question.get("id") + "/hint", "{}")
                        .then()
                        .body("stage", is(1));
            }
            respond(question, true, 30);
        }
        assertThat(progress()).contains("Practise next: Medium", "3 of your last 5", "60%");
    }

    @Test
    void aLevelThatASizeLacksIsRefusedByName() {
        me.post("/api/questions", Map.of("order", 4, "level", "expert"))
                .then()
                .statusCode(400)
                .body("detail", containsString("no 4×4 questions of the level Expert"));
        me.post("/api/questions", Map.of("order", 8)).then().statusCode(400).body("detail", containsString("4 to 7"));
    }

    @Test
    void aQuestionFromABookIsExplainedEvenWithNoCompletion() {
        explain("A B C D ?\nB C . A .\n. . D . .\n. . E . .\n. . . . .")
                .then()
                .body(
                        "answer",
                        is(5),
                        "steps.size()",
                        is(1),
                        "completions",
                        is("none"),
                        "remarks",
                        containsString("cannot be filled"));
        explain("A . . ?\n. B . .\n. . C .\n. . . .").then().statusCode(200).body("row", is(1), "col", is(4));
        explain("A . . . ?\n. . . . .\n. . B . .\n. . . . .\n. . . . .")
                .then()
                .body("answer", nullValue(), "remarks", containsString("Nothing forces"));
        explain("A A . ?\n. B . .\n. . C .\n. . . D").then().statusCode(400).body("detail", containsString("twice"));
        explain(".".repeat(2001)).then().statusCode(400).body("detail", containsString("2,000"));
    }

    @Test
    void aRankedDailyIsNotExplained() {
        Square daily = gridOf(Map.of("grid", me.start(me.dailies().get(0)).getList("givens")));
        explain(daily.toString().replaceFirst("\\.", "?")).then().statusCode(403);
    }

    private Map<String, ?> next(Map<String, ?> wanted) {
        return me.post("/api/questions", wanted)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath()
                .getMap("");
    }

    private Response respond(Map<String, ?> question, boolean right, int seconds) {
        clock.advance(Duration.ofSeconds(seconds));
        return me.post(
                "/api/questions/" + question.get("id") + "/answers",
                Map.of("value", symbolFor(question, right), "millis", seconds * 1000));
    }

    private Response explain(String text) {
        return me.post("/api/questions/explanation", Map.of("text", text));
    }

    private String progress() {
        return me.get("/exam/progress").asString();
    }
}
