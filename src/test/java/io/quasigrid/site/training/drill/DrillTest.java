package io.quasigrid.site.training.drill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.drill.Drill;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deductions;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.training.MissSchedule;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class DrillTest {
    @Inject
    TestClock clock;

    @Inject
    Jdbi jdbi;

    private final Device me = new Device();

    @BeforeEach
    void beginADay() {
        clock.freshDay();
    }

    @ParameterizedTest
    @EnumSource
    void everyLessonEndsInDrillsThatAreExplainedByTheirTechnique(Technique technique) {
        String page = "/drills/" + technique.slug();
        me.get("/learn/" + technique.slug()).then().body(containsString(page));
        me.get(page).then().statusCode(200);
        JsonPath drill = deal(technique.slug());

        assertThat(drill.getMap(""))
                .containsOnlyKeys("id", "technique", "title", "places", "returning", "grid", "notes", "clueView");
        giveUp(drill).body("verdict", is("wrong"), "explanation.steps[0].title", is(technique.title()));
    }

    @Test
    void aTrueMoveThatTheTechniqueDoesNotShowCountsNeitherWay() {
        JsonPath drill = deal("naked-pair");

        crossOut(drill, Drill.Verdict.UNPROVEN).body("verdict", is("unproven"), "explanation", nullValue());
        assertThat(deal("naked-pair").getLong("id")).isEqualTo(drill.getLong("id"));
        crossOut(drill, Drill.Verdict.RIGHT).body("verdict", is("right"));
        crossOut(drill, Drill.Verdict.WRONG).body("verdict", is("right"));
        assertThat(strength("naked-pair")).containsEntry("right", 1).containsEntry("missed", 0);
    }

    @Test
    void aMissComesBackOnceSoonAndOnceTheNextDay() {
        JsonPath missed = deal("x-wing");
        List<Object> grid = missed.getList("grid");
        crossOut(missed, Drill.Verdict.WRONG).body("verdict", is("wrong"), "missesDue", is(0));
        JsonPath other = deal("x-wing");
        assertThat(other.getList("grid")).isNotEqualTo(grid);
        crossOut(other, Drill.Verdict.RIGHT);

        for (Duration wait : List.of(MissSchedule.MISS_RETURNS_AFTER, MissSchedule.LAST_RETURN_AFTER)) {
            clock.advance(wait);
            me.get("/drills").then().body(containsString("misses again (1)"));
            JsonPath again = me.post("/api/drills", "{}").jsonPath();
            assertThat(again.getList("grid")).isEqualTo(grid);
            assertThat(again.getBoolean("returning")).isTrue();
            assertThat(deal("x-wing").getLong("id")).isEqualTo(again.getLong("id"));
            crossOut(again, Drill.Verdict.RIGHT).body("missesDue", is(0));
        }
        clock.advance(Duration.ofDays(30));
        assertThat(deal("x-wing").getBoolean("returning")).isFalse();
    }

    @Test
    void tabsThatRaceBringAMissBackOnce() {
        giveUp(deal("x-wing"));
        clock.advance(MissSchedule.MISS_RETURNS_AFTER);

        assertThat(Race.of(4, tab -> deal("x-wing")).stream()
                        .filter(drill -> drill.getBoolean("returning"))
                        .map(drill -> drill.getLong("id"))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void theWeakestTechniqueComesFromHintsAndDrillsAndCanBeTrainedAway() {
        assertWeakest("naked-single");
        long attempt = me.start(me.dailies().get(2)).getLong("id");
        for (int version : List.of(0, 1)) {
            jdbi.useHandle(sql -> sql.execute(
                    "INSERT INTO help VALUES (?, ?, 'HINT', 'swordfish', ?)", attempt, version, clock.instant()));
        }
        assertThat(strength("swordfish")).containsEntry("hinted", 1).containsEntry("percent", 0);
        assertWeakest("swordfish");

        giveUp(deal("hidden-pair"));
        giveUp(deal("hidden-pair"));
        assertWeakest("hidden-pair");
        me.get("/profile").then().body(containsString("Train your weakest: Hidden pair"));

        for (int drill = 0; drill < Strengths.LATEST; drill++) {
            crossOut(deal("hidden-pair"), Drill.Verdict.RIGHT);
        }
        assertThat(strength("hidden-pair")).containsEntry("percent", 100);
        assertWeakest("swordfish");
    }

    @Test
    void badAnswersAreRefusedByNameAndCountForNothing() {
        JsonPath drill = deal("chain");

        me.post("/api/drills", Map.of("technique", "luck")).then().statusCode(400);
        me.post(answers(drill), Map.of("action", "guess")).then().statusCode(400);
        me.post(answers(drill), Map.of("action", "place", "row", 99, "col", 1, "value", 1))
                .then()
                .statusCode(400)
                .body("detail", is("Row 99, column 1 has no note 1."));
        assertThat(strength("chain")).containsEntry("percent", null);
    }

    @Test
    void aGuestsDrillsJoinTheirAccountAndItsDownload() {
        String name = Device.uniqueName();
        Device.registered(name);
        giveUp(deal("chain"));

        me.signIn(name).then().statusCode(200);

        me.get("/api/account/data").then().body("drills.technique", contains("chain"));
    }

    private JsonPath deal(String technique) {
        return me.post("/api/drills", Map.of("technique", technique))
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    private ValidatableResponse giveUp(JsonPath drill) {
        return me.post(answers(drill), Map.of("action", "give-up")).then().statusCode(200);
    }

    /** Crosses out a note that the engine judges so. */
    private ValidatableResponse crossOut(JsonPath dealt, Drill.Verdict verdict) {
        Drill drill = (Drill) jdbi.withHandle(sql -> sql.select(
                                "SELECT id, technique, position, repetition, correct FROM drill WHERE id = ?",
                                dealt.getLong("id"))
                        .mapTo(DealtDrill.class)
                        .one())
                .drill();
        Candidate note = new Deductions(
                        drill.position().board(), drill.position().crossedOut())
                .candidates().stream()
                        .filter(each -> drill.judgeCrossingOut(each) == verdict)
                        .findFirst()
                        .orElseThrow();
        return me.post(
                        answers(dealt),
                        Map.of(
                                "action",
                                "cross-out",
                                "row",
                                note.row() + 1,
                                "col",
                                note.col() + 1,
                                "value",
                                note.symbol()))
                .then()
                .statusCode(200);
    }

    private Map<String, Object> strength(String technique) {
        return me.get("/api/profile").path("strengths.find { it.technique == '" + technique + "' }");
    }

    private void assertWeakest(String technique) {
        me.get("/drills/weakest").then().statusCode(303).header("Location", "/drills/" + technique);
    }

    private static String answers(JsonPath drill) {
        return "/api/drills/" + drill.getLong("id") + "/answers";
    }
}
