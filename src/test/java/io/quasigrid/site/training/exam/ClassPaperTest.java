package io.quasigrid.site.training.exam;

import static io.quasigrid.site.training.exam.Candidates.answer;
import static io.quasigrid.site.training.exam.Candidates.path;
import static io.quasigrid.site.training.exam.Candidates.question;
import static io.quasigrid.site.training.exam.Candidates.symbolFor;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ClassPaperTest {
    @Inject
    TestClock clock;

    private final Device me = new Device();

    @BeforeEach
    void beginADay() {
        clock.freshDay();
    }

    @Test
    void everyoneSitsTheSamePaperAndItsMakerSeesWhatWasMissed() {
        String link = create("<b>7a</b>");
        Device ada = new Device();
        Device bo = new Device();
        ada.get(link).then().body(containsString("will see the name"), containsString("&lt;b&gt;7a"));
        JsonPath adas = sit(ada, link, "Ada <i>");
        JsonPath bos = sit(bo, link, "Bo");
        assertThat(bos.getList("questions")).isEqualTo(adas.getList("questions"));
        assertThat(Set.copyOf(Race.of(3, tab -> sit(ada, link, "Ada again").getLong("id"))))
                .containsExactly(adas.getLong("id"));

        for (int number = 1; number <= 20; number++) {
            answer(ada, adas, number, number != 7);
            answer(bo, bos, number, number != 7 && number != 9);
        }
        ada.post(path(adas) + "/end", "{}");
        assertThat(me.get(link + "/results").asString())
                .contains("Ada &lt;i&gt;", ">19<", "Not finished", "Question 7: missed by 1 of 1")
                .doesNotContain("Question 9");
        clock.advance(Duration.ofMinutes(25));
        assertThat(me.get(link + "/results").asString())
                .containsSubsequence(">19<", ">18<", "Question 7: missed by 2 of 2", "Question 9: missed by 1 of 2");

        List<String> key = Pattern.compile("The answer is (\\w)")
                .matcher(me.get(link + "/print").asString())
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(key).hasSize(20);
        for (int number = 1; number <= 20; number++) {
            assertThat(key.get(number - 1).charAt(0) - 'A' + 1).isEqualTo(symbolFor(question(adas, number), true));
        }
        ada.get(link + "/print").then().statusCode(404);
    }

    @Test
    void takersKeepTheirResultsWhenThePaperIsDeleted() {
        String link = create("Mondays");
        Device taker = new Device();
        JsonPath exam = sit(taker, link, "Ada");
        answer(taker, exam, 1, true);

        me.submit(link + "/delete", Map.of()).then().statusCode(303);
        taker.get(link).then().statusCode(404);
        taker.post(path(exam) + "/end", "{}").then().body("score", is(1));
    }

    private String create(String title) {
        return local(me.submit("/exam/classes", Map.of("title", title))).replace("/results", "");
    }

    private static JsonPath sit(Device taker, String link, String name) {
        return taker.get(
                        local(taker.submit(link + "/sit", Map.of("name", name))).replace("/exam/mocks", "/api/exams"))
                .jsonPath();
    }

    private static String local(Response redirect) {
        return redirect.then().statusCode(303).extract().header("Location");
    }
}
