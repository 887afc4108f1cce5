package io.quasigrid.site.solver.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Permuted;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OwnPuzzleTest {
    private static final GradedPuzzle MEDIUM =
            Generator.generate(new PuzzleSpec(Kind.LOGIC, 9, Difficulty.MEDIUM), 20_261_221);

    @Inject
    TestClock clock;

    @Inject
    OwnPuzzles puzzles;

    @Inject
    Jdbi jdbi;

    private final Device maker = new Device();
    private final Device friend = new Device();

    @BeforeEach
    void beginADay() {
        clock.freshDay();
    }

    @Test
    void aPuzzleIsGradedWithoutItsSolutionAndStoresNothing() {
        JsonPath analysis = analyse(MEDIUM.givens()).jsonPath();

        assertThat(analysis.getMap("")).containsOnlyKeys("uniqueness", "grade", "blamed");
        assertThat(analysis.getMap("grade"))
                .containsOnlyKeys("kind", "difficulty", "label", "techniques", "walls", "guessOdds")
                .containsEntry("label", "Medium 9×9")
                .containsEntry("walls", MEDIUM.measureDepth().walls());
        assertThat(analysis.getString("uniqueness")).isEqualTo("unique");
        assertThat(maker.cookie("quasigrid")).isNull();
    }

    @Test
    void anyoneWithTheLinkPlaysItUnrankedWithHints() {
        JsonPath made = add(MEDIUM.givens()).then().statusCode(201).extract().jsonPath();
        long id = made.getLong("id");
        assertThat(made.getMap(""))
                .containsEntry("kind", "logic")
                .containsEntry("order", 9)
                .containsEntry("difficulty", "medium")
                .containsEntry("url", "/play/" + id);
        assertThat(id).isBetween(1L << 52, (1L << 53) - 1);
        assertThat(Math.abs(idOf(Square.empty(9).with(0, 1)) - id)).isGreaterThan(1000);

        maker.get("/play/" + id).then().body(containsString("Your own puzzle"));
        friend.get("/play/" + id).then().statusCode(200).body(containsString("A shared puzzle"));
        JsonPath attempt = friend.start(id);
        assertThat(attempt.getBoolean("ranked")).isFalse();
        assertThat(attempt.getObject("givens", int[][].class))
                .isEqualTo(MEDIUM.givens().toRows());
        hint(attempt.getLong("id")).then().body("kind", is("deduction"));
        friend.solve(id, Duration.ofMinutes(5));
    }

    @Test
    void aSmallPuzzleWithSeveralSolutionsPlaysAsAnOpenOne() {
        Square givens = Square.empty(5).with(0, 1).with(6, 2);
        analyse(givens).then().body("uniqueness", is("several")).body("grade.kind", is("open"));

        long id = idOf(givens);
        hint(friend.start(id).getLong("id")).then().body("kind", is("safe-move"));
        friend.get("/walkthrough/" + friend.solve(id, Duration.ofMinutes(1)))
                .then()
                .statusCode(200);
    }

    @Test
    void anImpossiblePuzzleNamesOnlyTheGivensThatClash() {
        // The first row lacks only 4, which the last column has already. The 2 below has no part in that.
        Square givens = Square.fromRows(new int[][] {{1, 2, 3, 0}, {0, 0, 0, 4}, {0, 0, 0, 0}, {2, 0, 0, 0}});

        JsonPath analysis = analyse(givens).jsonPath();
        assertThat(analysis.getString("uniqueness")).isEqualTo("none");
        assertThat(analysis.getList("blamed.collect { it.row * 10 + it.col }")).containsExactly(11, 12, 13, 24);
        add(givens)
                .then()
                .statusCode(400)
                .body("detail", containsString("no solution"))
                .body("blamed.size()", is(4));
    }

    @Test
    void whatCannotBePlayedIsRefusedWithTheReason() {
        Map.of(
                        "{}", "needs givens",
                        "{\"givens\": [[1]]}", "from 4 to 30 rows, not 1",
                        "{\"givens\": [[0,0,0,0], null, [], []]}", "Each row",
                        "{\"givens\": [[0,0,0,0], [0], [], []]}", "Row 2 has 1 cells",
                        "{\"givens\": [[5,0,0,0], [0,0,0,0], [0,0,0,0], [0,0,0,0]]}", "from 1 to 4, not 5")
                .forEach((body, reason) ->
                        maker.post("/api/puzzles", body).then().statusCode(400).body("detail", containsString(reason)));
        add(Square.empty(31)).then().statusCode(400).body("detail", containsString("not 31"));
        add(MEDIUM.solution()).then().statusCode(400).body("detail", containsString("nothing to solve"));
        assertThat(maker.cookie("quasigrid")).isNull();
    }

    @Test
    void aDisguisedDailyIsRefusedUntilItsLeaderboardCloses() {
        Square daily = Square.fromRows(friend.start(friend.dailies().get(3)).getObject("givens", int[][].class));
        Square disguised = Permuted.copyOf(daily, new Random(1));

        for (Response answer : List.of(analyse(disguised), add(disguised))) {
            answer.then().statusCode(400).body("detail", containsString("still being ranked"));
        }
        clock.advance(Duration.ofDays(2));
        add(disguised).then().statusCode(201);
    }

    @Test
    void aLinkExpiresForAllButThoseWhoHaveBegunIt() {
        long begun = idOf(MEDIUM.givens());
        long unplayed = idOf(Square.empty(9).with(0, 1));
        friend.start(begun);
        clock.advance(OwnPuzzles.LIFETIME.minusDays(1));
        puzzles.removeExpired();
        new Device().get("/play/" + unplayed).then().statusCode(200);

        clock.advance(Duration.ofDays(1));
        new Device().post("/api/puzzles/" + begun + "/attempt", "{}").then().statusCode(404);
        puzzles.removeExpired();
        assertThat(isStored(unplayed)).isFalse();
        friend.solve(begun, Duration.ofMinutes(5));
    }

    @Test
    void enteringItAgainRenewsTheSameLink() {
        long id = idOf(MEDIUM.givens());
        clock.advance(Duration.ofDays(10));
        assertThat(idOf(MEDIUM.givens())).isEqualTo(id);

        clock.advance(OwnPuzzles.LIFETIME.minusDays(1));
        friend.get("/play/" + id).then().statusCode(200);
    }

    @Test
    void itFollowsAGuestIntoAnAccountAndOutlivesTheAccount() {
        long id = idOf(MEDIUM.givens());
        String name = Device.uniqueName();
        Device account = Device.registered(name);
        maker.signIn(name).then().statusCode(200);

        account.get("/own").then().body(containsString("/play/" + id));
        assertThat(account.get("/api/account/data").jsonPath().getList("ownPuzzles.id", Long.class))
                .containsExactly(id);
        assertThat(friend.get("/own").asString()).doesNotContain("/play/" + id);

        jdbi.useHandle(sql -> sql.execute("DELETE FROM player WHERE name = ?", name));
        friend.get("/play/" + id).then().statusCode(200);
    }

    @Test
    void practicePointsGivensToThisRoute() {
        maker.post("/api/practice", Map.of("givens", MEDIUM.givens().toRows()))
                .then()
                .statusCode(400)
                .body("detail", containsString("POST /api/puzzles"));
    }

    private Response analyse(Square givens) {
        return maker.post("/api/puzzles/analysis", Map.of("givens", givens.toRows()));
    }

    private Response add(Square givens) {
        return maker.post("/api/puzzles", Map.of("givens", givens.toRows()));
    }

    private long idOf(Square givens) {
        return add(givens).then().statusCode(201).extract().jsonPath().getLong("id");
    }

    private Response hint(long attemptId) {
        return friend.post("/api/attempts/" + attemptId + "/hint", Map.of("stage", 1));
    }

    private boolean isStored(long id) {
        return jdbi.withHandle(sql -> sql.select("SELECT EXISTS (SELECT FROM puzzle WHERE id = ?)", id)
                .mapTo(boolean.class)
                .one());
    }
}
