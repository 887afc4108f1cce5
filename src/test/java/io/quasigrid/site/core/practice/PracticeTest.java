package io.quasigrid.site.core.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.generate.Grader;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class PracticeTest {
    @Inject
    TestClock clock;

    @Inject
    PracticeStockJob keeper;

    @Inject
    Jdbi jdbi;

    private final Device device = new Device();

    @Test
    void aDealtPuzzleIsUnrankedAndTheSameForAFriend() {
        long id = deal("kind=open&order=12&difficulty=hard");

        JsonPath mine = device.start(id);

        assertThat(mine.getMap(""))
                .containsAllEntriesOf(Map.of("ranked", false, "kind", "open", "order", 12, "difficulty", "hard"));
        assertThat(new Device().start(id).getList("givens")).isEqualTo(mine.getList("givens"));
        assertThat(deal("kind=open&order=12&difficulty=hard")).isNotEqualTo(id);
    }

    @Test
    void aTechniqueAloneIsEnoughToAskFor() {
        int[][] givens = device.start(deal("technique=x-wing")).getObject("givens", int[][].class);
        assertThat(Grader.grade(Square.fromRows(givens)).grade().techniques()).contains(Technique.X_WING);
    }

    @Test
    void everyTechniqueHasADrillOnTheMenu() {
        for (Technique technique : Technique.values()) {
            assertThat(PracticeMenu.offered())
                    .contains(new PracticeRequest(null, null, null, null, technique.slug(), null, null).spec());
        }
    }

    @Test
    void theJsonRouteDealsToo() {
        long id = device.post("/api/practice", Map.of("order", 5))
                .then()
                .statusCode(201)
                .body("difficulty", is("easy"))
                .extract()
                .jsonPath()
                .getLong("id");
        assertThat(device.start(id).getInt("order")).isEqualTo(5);
        device.post("/api/practice", Map.of("order", -1))
                .then()
                .statusCode(400)
                .body("detail", containsString("not -1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            order=4&difficulty=expert                     | No expert logic puzzle of order 4
            kind=open&order=31                            | sizes 8 to 30
            order=99999999999999999999                    | whole number
            kind=sudoku                                   | logic, open
            technique=guess                               | naked-single
            order=12&difficulty=hard&technique=swordfish  | seldom need
            """)
    void whatIsNotOnTheMenuIsRefusedWithTheCause(String query, String cause) {
        device.get("/practice/new?" + query).then().statusCode(400).body(containsString(cause));
    }

    @Test
    void theEnginesRefusalIsInThePlayersLanguage() {
        device.request()
                .header("Accept-Language", "de")
                .get("/practice/new?order=4&difficulty=expert")
                .then()
                .statusCode(400)
                .body(containsString("Ein Logikrätsel der Stufe Experte in Größe 4 lässt sich nicht erzeugen"));
    }

    @Test
    void aPuzzleInStockIsHiddenUntilItIsDealtAndIsDealtOnce() {
        emptyTheStock();
        PuzzleSpec spec = keeper.restockOne().orElseThrow();
        String query = PracticeRequest.queryFor(spec);
        long stocked = jdbi.withHandle(
                sql -> sql.select("SELECT puzzle_id FROM practice WHERE choice = ? AND dealt_at IS NULL", query)
                        .mapTo(long.class)
                        .one());
        device.post("/api/puzzles/" + stocked + "/attempt", "{}").then().statusCode(404);

        assertThat(deal(query)).isEqualTo(stocked);
        assertThat(deal(query)).isNotEqualTo(stocked);
        assertThat(device.start(stocked).getInt("order")).isEqualTo(spec.order());
    }

    @Test
    void whatIsAskedForIsRestockedFirstAndDeep() {
        clock.freshDay();
        emptyTheStock();
        // What other tests have asked for must not count as demand.
        jdbi.useHandle(sql ->
                sql.execute("UPDATE practice SET dealt_at = ?", clock.instant().minus(Duration.ofDays(10))));
        String query = "kind=logic&order=11&difficulty=hard";
        deal(query);

        assertThat(keeper.restockOne()).contains(new PuzzleSpec(Kind.LOGIC, 11, Difficulty.HARD).withDeep(true));

        int[][] givens = device.start(deal(query)).getObject("givens", int[][].class);
        Depth depth = Grader.grade(Square.fromRows(givens)).measureDepth();
        assertThat(depth.walls()).isGreaterThanOrEqualTo(3);
        assertThat(depth.guessOdds()).isLessThanOrEqualTo(0.15);
    }

    @Test
    void whatNobodyAsksForIsMadeInATwentiethOfTheTime() {
        StockLevel unasked = new StockLevel(new PuzzleSpec(Kind.OPEN, 30, Difficulty.EXPERT), 0, 0);
        Instant start = clock.instant();

        assertThat(unasked.isShortOfDemand()).isFalse();
        assertThat(unasked.isShortOfReserve()).isTrue();
        assertThat(PracticeStockJob.restedAt(start, start.plusSeconds(3))).isEqualTo(start.plusSeconds(60));
    }

    @Test
    void onlyOldPuzzlesThatNobodyBeganAreClearedAway() {
        clock.freshDay();
        long begun = deal("order=4");
        long forgotten = deal("order=4");
        device.start(begun);
        clock.advance(PracticeStockJob.UNPLAYED_LIFETIME.plusSeconds(1));
        long recent = deal("order=4");

        keeper.clearUnplayed();

        device.post("/api/puzzles/" + forgotten + "/attempt", "{}").then().statusCode(404);
        device.post("/api/puzzles/" + begun + "/attempt", "{}").then().statusCode(200);
        device.post("/api/puzzles/" + recent + "/attempt", "{}").then().statusCode(200);
    }

    private void emptyTheStock() {
        jdbi.useHandle(sql ->
                sql.execute("DELETE FROM puzzle WHERE id IN (SELECT puzzle_id FROM practice WHERE dealt_at IS NULL)"));
    }

    private long deal(String query) {
        String location = device.get("/practice/new?" + query)
                .then()
                .statusCode(303)
                .extract()
                .header("Location");
        return Long.parseLong(location.substring("/play/".length()));
    }
}
