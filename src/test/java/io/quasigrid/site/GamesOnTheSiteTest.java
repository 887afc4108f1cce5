package io.quasigrid.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.drill.GameDrill;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.GameTechnique;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.generate.GameGenerator;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.text.English;
import io.quasigrid.site.core.puzzle.ExpectedTimes;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every game with clues gets from the site. */
@QuarkusTest
class GamesOnTheSiteTest {
    @Inject
    TestClock clock;

    @Inject
    ExpectedTimes times;

    @Inject
    Jdbi jdbi;

    private final Device device = new Device();

    static Stream<String> games() {
        return Games.withClues().stream().map(Game::name);
    }

    @ParameterizedTest
    @MethodSource("games")
    void itsDailyKeepsAStreakAndHasItsOwnBoardButEarnsNoPoints(String rules) {
        clock.freshDay();
        long id = daily(rules);
        assertThat(device.dailies()).hasSize(5).doesNotContain(id);
        assertThat(device.get("/play/" + id).asString()).doesNotContain("data-clues");

        long attempt = device.solve(id, Duration.ofMinutes(9));

        device.get("/api/streak").then().body("current", is(1));
        device.get("/api/puzzles/" + id + "/leaderboard").then().body("you.rank", is(1));
        device.get("/api/profile").then().body("points", is(0));
        String title = English.text(Games.named(rules).title());
        for (String page :
                List.of("/", "/feed.xml", "/leaderboards/puzzles/" + id, "/walkthrough/" + attempt, "/profile")) {
            device.get(page).then().statusCode(200).body(containsString(title));
        }
        device.get("/finish/" + attempt).then().body(containsString("usually takes about"));
        device.get("/api/attempts/" + attempt + "/replay").then().body("clueView.rules", is(rules));

        clock.advance(Duration.ofDays(1));
        String home = device.get("/").asString();
        assertThat(home.indexOf("/play/" + daily(rules) + "\""))
                .isPositive()
                .isLessThan(home.indexOf("/play/" + device.dailies().get(0) + "\""));
    }

    @Test
    void theDailiesClimbFromMondayToTheWeekend() {
        clock.freshDay();
        Map<DayOfWeek, String> grades = new TreeMap<>();
        while (grades.size() < 7) {
            JsonPath day = device.get("/api/daily?rules=futoshiki").jsonPath();
            grades.put(LocalDate.parse(day.getString("date")).getDayOfWeek(), day.getString("puzzles[0].difficulty"));
            clock.advance(Duration.ofDays(1));
        }
        assertThat(grades.values()).containsExactly("easy", "medium", "medium", "hard", "hard", "expert", "expert");
    }

    @Test
    void aLatinSquareThatBreaksTheCluesDoesNotWin() {
        long id = device.post("/api/practice", Map.of("rules", "calcudoku", "order", 4))
                .jsonPath()
                .getLong("id");
        long attempt = device.start(id).getLong("id");
        List<Map<String, Integer>> renamed = Device.winningMoves(id).stream()
                .map(move -> Map.of("row", move.get("row"), "col", move.get("col"), "value", move.get("value") % 4 + 1))
                .toList();

        device.move(attempt, 0, renamed).then().body("status", is("playing"));
        device.post("/api/attempts/" + attempt + "/check", Map.of()).then().body("text", containsString("breaks"));
        device.post("/api/attempts/" + attempt + "/hint", Map.of("stage", 1))
                .then()
                .body("kind", is("mistake"));
    }

    @ParameterizedTest
    @MethodSource("games")
    void aRankedDailyIsRefusedAndAnotherPuzzleIsStored(String rules) {
        clock.freshDay();
        JsonPath ranked = device.start(daily(rules));
        for (String route : List.of("/api/solve", "/api/puzzles/analysis")) {
            assertThat(device.post(route, puzzleIn(ranked)).asString()).contains("still being ranked");
        }

        JsonPath practice = device.start(
                device.post("/api/practice", Map.of("rules", rules)).jsonPath().getLong("id"));
        device.post("/api/solve", puzzleIn(practice)).then().body("uniqueness", is("unique"));
        long own = device.post("/api/puzzles", puzzleIn(practice))
                .then()
                .statusCode(201)
                .extract()
                .jsonPath()
                .getLong("id");
        assertThat(puzzleIn(device.start(own))).isEqualTo(puzzleIn(practice));
    }

    @Test
    void twoCalcudokusOfOneOrderAreTwoPuzzlesAndHideNoPlainSquare() {
        clock.freshDay();
        daily("calcudoku");
        Set<Long> ids = new HashSet<>();
        for (int count = 0; count < 2; count++) {
            JsonPath practice = device.start(device.post("/api/practice", Map.of("rules", "calcudoku"))
                    .jsonPath()
                    .getLong("id"));
            ids.add(device.post("/api/puzzles", puzzleIn(practice)).jsonPath().getLong("id"));
        }
        assertThat(ids).hasSize(2);
        device.post("/api/solve", new int[6][6]).then().statusCode(200);
    }

    @Test
    void aPastedSudokuIsOfferedAsOne() {
        int[][] givens = GameGenerator.generate(new GameSpec(Games.named("sudoku"), 9, Difficulty.MEDIUM), 1)
                .puzzle()
                .givens()
                .toRows();

        device.post("/api/solve", givens).then().body("offer.rules", is("sudoku"));
        device.post("/api/puzzles/analysis", Map.of("givens", givens)).then().body("offer.rules", is("sudoku"));
    }

    @ParameterizedTest
    @MethodSource("games")
    void itHasRacesATutorialAndALessonForEachTechnique(String rules) {
        String race = device.post("/api/races", Map.of("rules", rules, "order", 6, "difficulty", "easy"))
                .jsonPath()
                .getString("id");
        device.post("/api/races/" + race + "/start", Map.of()).then().statusCode(200);
        clock.advance(Duration.ofSeconds(6));
        assertThat(device.start(device.get("/api/races/" + race).jsonPath().getLong("puzzleId"))
                        .getString("rules"))
                .isEqualTo(rules);

        device.get("/tutorial?rules=" + rules).then().body(containsString("data-tutorial"));
        for (GameTechnique technique : Games.named(rules).techniques()) {
            device.get("/learn/" + technique.slug())
                    .then()
                    .body(containsString("Why it works"))
                    .body(containsString("rules=" + rules));
        }
    }

    @Test
    void aDrillOfEachHarderTechniqueTakesWhatItsExplanationCrossesOut() {
        for (NamedTechnique technique : GameDrill.techniques()) {
            JsonPath drill = device.post("/api/drills", Map.of("technique", technique.slug()))
                    .jsonPath();
            String answers = "/api/drills/" + drill.getLong("id") + "/answers";
            Map<String, Object> note = new HashMap<>(device.post(answers, Map.of("action", "give-up"))
                    .jsonPath()
                    .getMap("explanation.steps[0].removed[0]"));
            clock.advance(Duration.ofMinutes(6));

            JsonPath again = device.post("/api/drills", Map.of()).jsonPath();
            assertThat(again.getMap("clueView")).isEqualTo(drill.getMap("clueView"));
            note.put("action", "cross-out");
            device.post("/api/drills/" + again.getLong("id") + "/answers", note)
                    .then()
                    .body("verdict", is("right"));
        }
    }

    @Test
    void badRequestsNameTheirCause() {
        device.get("/api/daily?rules=killer").then().statusCode(400).body("detail", containsString("killer"));
        device.post("/api/practice", Map.of("rules", "sudoku", "order", 7))
                .then()
                .statusCode(400)
                .body("detail", containsString("not 7"));
        device.post("/api/races", Map.of("rules", "sudoku", "kind", "open", "order", 9, "difficulty", "easy"))
                .then()
                .statusCode(400);
        device.post(
                        "/api/puzzles",
                        Map.of(
                                "rules",
                                "futoshiki",
                                "givens",
                                new int[4][4],
                                "clues",
                                Map.of("less", List.of(List.of(1, 1, 3, 3)))))
                .then()
                .statusCode(400)
                .body("detail", containsString("do not touch"));
    }

    @Test
    void enoughUnassistedSolvesSetAGamesScale() {
        long id = device.post("/api/practice", Map.of("rules", "futoshiki", "order", 4))
                .jsonPath()
                .getLong("id");
        int seconds = jdbi.withHandle(sql -> sql.select("SELECT seconds FROM puzzle WHERE id = ?", id)
                .mapTo(int.class)
                .one());
        clock.advance(Duration.ofHours(2));
        assertThat(times.scaleOf("futoshiki").factor()).isEqualTo(1);

        for (int solve = 0; solve < ExpectedTimes.LEAST_SOLVES; solve++) {
            new Device().solve(id, Duration.ofSeconds(2L * seconds));
        }
        clock.advance(Duration.ofHours(2));

        assertThat(times.scaleOf("futoshiki").factor()).isEqualTo(2);
        Device.admin().get("/admin").then().body(containsString("Futoshiki · Easy 4×4: expected"));
    }

    private long daily(String rules) {
        return device.get("/api/daily?rules=" + rules).jsonPath().getLong("puzzles[0].id");
    }

    private static Map<String, Object> puzzleIn(JsonPath attempt) {
        return Map.of("rules", attempt.get("rules"), "givens", attempt.get("givens"), "clues", attempt.get("clues"));
    }
}
