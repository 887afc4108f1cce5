package io.quasigrid.site.training.sprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.drill.SprintQuestion;
import io.quasigrid.engine.logic.PlainBacktracker;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SprintTest {
    @Inject
    TestClock clock;

    private final Device me = new Device();

    @BeforeEach
    void beginADay() {
        clock.freshDay();
    }

    @Test
    void theServerKeepsTheClockAndTheScore() {
        JsonPath state = start(me, false);
        assertThat(state.getMap("position"))
                .containsOnlyKeys("number", "grid", "row", "col", "technique", "title", "notes");
        assertState(state, 0, 180);

        clock.advance(Duration.ofSeconds(7));
        for (int right = 1; right <= 5; right++) {
            Map<Object, Object> upcoming = state.getMap("upcoming");
            state = answer(me, state, true);
            assertThat(state.getMap("position")).isEqualTo(upcoming);
            assertState(state, right, right < 5 ? 173 : 183);
        }
        state = answer(me, state, false);
        assertState(state, 4, 173);
        assertThat(state.getInt("run")).isZero();

        clock.advance(Duration.ofSeconds(173));
        me.post(path(state) + "/answers", answerTo(state, true))
                .then()
                .statusCode(200)
                .body("correct", is(false), "score", is(4), "millisLeft", is(0), "position", nullValue());
        me.get("/sprint/" + state.getLong("id"))
                .then()
                .body(containsString("You scored 4"), containsString("Personal best"), containsString("Question 6"));
    }

    @Test
    void anAnswerThatIsSentAgainCountsOnce() {
        JsonPath state = start(me, false);
        Map<String, Integer> wrong = answerTo(state, false);

        assertThat(Race.of(4, tab -> me.post(path(state) + "/answers", wrong).jsonPath()))
                .allSatisfy(reply -> {
                    assertState(reply, 0, 170);
                    assertThat(reply.getInt("position.number")).isEqualTo(2);
                });
        me.post(path(state) + "/answers", answerTo(state, true)).then().statusCode(409);
    }

    @Test
    void aBadAnswerCostsNothing() {
        JsonPath state = start(me, false);
        Map<String, Integer> answer = new HashMap<>(answerTo(state, true));
        answer.put("value", 99);

        me.post(path(state) + "/answers", answer).then().statusCode(400).body("detail", containsString("not 99"));
        me.post(path(state) + "/answers", "{}").then().statusCode(400);
        assertState(me.get(path(state)).jsonPath(), 0, 180);
    }

    @Test
    void wrongAnswersUseUpTheClock() {
        JsonPath state = start(me, false);
        for (int wrong = 0; wrong < 18; wrong++) {
            state = answer(me, state, false);
        }

        assertState(state, 0, 0);
        assertThat(state.getMap("position")).isNull();
    }

    /** The engine's tests show that a question has at least three options. This guesser takes no time at all. */
    @Test
    void guessingLosesPointsAndTimeOnAverage() {
        SplittableRandom random = new SplittableRandom(3);
        Instant now = clock.instant();
        Sprint sprint = Sprint.begin(0, true, now);
        sprint.score = 1000;
        for (int guess = 0; guess < 1000; guess++) {
            sprint.count(random.nextInt(SprintQuestion.FEWEST_OPTIONS) == 0);
        }

        assertThat(sprint.score).isLessThan(750);
        assertThat(sprint.deadline).isBefore(now.minusSeconds(5 * 1000));
    }

    @Test
    void anUntimedSprintWaitsAndEndsAfterItsQuestions() {
        JsonPath state = start(me, true);
        clock.advance(Duration.ofDays(2));
        for (int number = 1; number <= Sprint.UNTIMED_QUESTIONS; number++) {
            assertThat(state.getMap("")).containsEntry("millisLeft", null);
            assertThat(state.getInt("position.number")).isEqualTo(number);
            state = answer(me, state, true);
        }

        assertThat(state.getMap("position")).isNull();
        me.get("/sprint")
                .then()
                .body(containsString("Your best untimed</dt><dd>20<"), containsString("Your best</dt><dd>–<"));
    }

    @Test
    void aGroupRanksItsMembersFinishedSprints() {
        JsonPath group = me.post("/api/groups", Map.of("name", "Club")).jsonPath();
        Device friend = new Device();
        friend.post(
                "/api/groups/join",
                Map.of("invitation", group.getString("invitationUrl").replaceFirst(".*/", "")));
        Device outsider = new Device();
        finish(me, 1);
        finish(outsider, 3);
        String page = "/sprint/groups/" + group.getLong("id");
        answer(friend, answer(friend, start(friend, false), true), true);
        me.get(page).then().body(not(containsString(friend.name())));

        clock.advance(Sprint.LENGTH);

        String table = me.get(page).asString().replaceFirst("(?s).*<tbody>", "");
        assertThat(table)
                .containsSubsequence(friend.name(), ">2<", me.name(), ">1<")
                .doesNotContain(outsider.name());
        me.get("/sprint").then().body(containsString(friend.name()));
        me.get("/groups/" + group.getLong("id")).then().body(containsString(page));
    }

    @Test
    void aBestOutlivesTheHistoryAndJoinsTheAccount() {
        String name = Device.uniqueName();
        Device.registered(name);
        finish(me, 2);
        for (int sprint = 0; sprint < SprintHistory.KEPT + 2; sprint++) {
            start(me, true);
        }

        me.signIn(name).then().statusCode(200);

        me.get("/api/account/data")
                .then()
                .body("sprints", hasSize(SprintHistory.KEPT + 1), "sprints.score", hasItem(2));
    }

    private static void finish(Device player, int score) {
        JsonPath state = start(player, false);
        for (int right = 0; right < score; right++) {
            state = answer(player, state, true);
        }
        player.post(path(state) + "/end", "{}").then().body("position", nullValue());
    }

    private static JsonPath start(Device player, boolean untimed) {
        return player.post("/api/sprints", untimed ? Map.of("untimed", true) : Map.of())
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
    }

    private static JsonPath answer(Device player, JsonPath state, boolean rightly) {
        return player.post(path(state) + "/answers", answerTo(state, rightly))
                .then()
                .statusCode(200)
                .body("correct", is(rightly))
                .extract()
                .jsonPath();
    }

    /** Works from the grid that the player is sent, by backtracking. */
    private static Map<String, Integer> answerTo(JsonPath state, boolean rightly) {
        Square grid = Square.fromRows(state.getObject("position.grid", int[][].class));
        int row = state.getInt("position.row");
        int col = state.getInt("position.col");
        int cell = (row - 1) * grid.order() + col - 1;
        int value = IntStream.rangeClosed(1, grid.order())
                .filter(symbol -> PlainBacktracker.isCompletable(grid.with(cell, symbol)) == rightly)
                .findFirst()
                .orElseThrow();
        return Map.of("row", row, "col", col, "value", value);
    }

    private static void assertState(JsonPath state, int score, int secondsLeft) {
        assertThat(state.getMap("")).containsEntry("score", score).containsEntry("millisLeft", secondsLeft * 1000);
    }

    private static String path(JsonPath state) {
        return "/api/sprints/" + state.getLong("id");
    }
}
