package io.quasigrid.site.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.text.English;
import io.quasigrid.site.Device;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Packs that mix every game: made, reviewed, exported, imported and printed. */
@QuarkusTest
class GamesInPacksTest {
    private static final String SUDOKU = ".23434.22.43432.";

    private Editor editor;

    @BeforeEach
    void signIn() {
        editor = new Editor();
    }

    @Test
    void aMixedPackKeepsItsCluesThroughEveryExport() throws IOException {
        long id = mixed();
        JsonPath puzzles = editor.export(id, "json").jsonPath();
        assertThat(puzzles.getList("puzzles.rules"))
                .hasSize(12)
                .containsOnly(Games.all().stream().map(Game::name).toArray());
        assertThat(puzzles.getList("puzzles.findAll { it.rules == 'calcudoku' }.clues"))
                .hasSize(3)
                .doesNotHaveDuplicates();

        for (String format : List.of("json", "csv", "zip")) {
            JsonPath copy = editor.export(imported(editor.export(id, format).asByteArray(), ""), "json")
                    .jsonPath();
            assertThat(copy.getList("puzzles")).as(format).isEqualTo(puzzles.getList("puzzles"));
        }
        try (PDDocument book = Loader.loadPDF(
                editor.export(id, "pdf&paper=6x9&symbols=letters").asByteArray())) {
            String text = new PDFTextStripper().getText(book).replaceAll("\\s+", " ");
            Games.all().forEach(game -> assertThat(text).contains(English.text(game.rules())));
            assertThat(text)
                    .contains(English.text(
                            Games.technique("cage-combinations").orElseThrow().titleMessage()));
        }
    }

    @Test
    void theReviewShowsExpectedTimesSortsByThemAndReplacesWithinTheGame() {
        long id = mixed();
        String review = "/admin/packs/" + id;
        editor.device
                .submit(review + "/puzzles/" + Editor.puzzleIds(id).get(11) + "/replace", Map.of())
                .then()
                .statusCode(303);
        editor.device.submit(review + "/sort", Map.of("by", "time")).then().statusCode(303);

        JsonPath puzzles = editor.export(id, "json").jsonPath();
        assertThat(puzzles.getList("puzzles.findAll { it.rules == 'futoshiki' }"))
                .hasSize(3);
        assertThat(Pattern.compile("Takes about (\\d+) min")
                        .matcher(editor.device.get(review).asString())
                        .results()
                        .map(found -> Integer.valueOf(found.group(1)))
                        .toList())
                .hasSize(12)
                .isSorted();
        editor.device.post("/api" + review + "/publish", "{}").then().statusCode(200);
        new Device().get("/packs").then().body(containsString(" · Easy "));
    }

    @Test
    void anImportNeverDropsCluesOrGuessesAGame() {
        String file = """
                {"rules": "sudoku", "puzzles": [{"givens": "%1$s"}, {"givens": "%1$s"}, {"givens": "1..............."}]}
                {"givens": "%1$s", "clues": {"boxRows": 2, "boxCols": 2}}
                {"givens": "%1$s", "rules": "towers"}
                {"givens": "%1$s", "rules": "futoshiki", "clues": {"less": [[1, 1, 4, 4]]}}
                {"puzzles": [{"givens": "%1$s"}], "rules": "sudoku"}
                """.formatted(SUDOKU);
        long id = imported(file.getBytes(StandardCharsets.UTF_8), "");

        assertThat(editor.export(id, "json").jsonPath().getList("puzzles.rules"))
                .containsExactly("sudoku");
        assertThat(editor.device
                        .get("/api/admin/packs/" + id + "/rejections")
                        .jsonPath()
                        .getList("reason", String.class))
                .zipSatisfy(
                        List.of("same puzzle", "has several", "rules", "towers", "do not touch", "before its"),
                        (reason, part) -> assertThat(reason).contains(part));
        assertThat(editor.export(imported(SUDOKU.getBytes(StandardCharsets.UTF_8), "sudoku"), "json")
                        .jsonPath()
                        .getList("puzzles.rules"))
                .containsExactly("sudoku");
    }

    @Test
    void aSectionThatItsGameCannotMakeIsRefused() {
        Map.of("kind", "open", "technique", "naked-single", "order", 7, "rules", "towers")
                .forEach((field, value) -> {
                    Map<String, Object> order = Editor.order("logic", 9, "easy", 1);
                    order.put("rules", "sudoku");
                    order.put(field, value);
                    editor.device.post("/api/admin/packs", order).then().statusCode(400);
                });
    }

    private long mixed() {
        return editor.make(Map.of(
                "title",
                "Mixed",
                "seed",
                25,
                "sections",
                Games.all().stream()
                        .map(game -> Map.of(
                                "rules", game.name(), "order", game.usualOrder(), "difficulty", "easy", "count", 3))
                        .toList()));
    }

    private long imported(byte[] file, String rules) {
        Response answer = editor.device
                .request()
                .contentType("application/octet-stream")
                .body(file)
                .post("/api/admin/packs/import?rules=" + rules);
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(202);
        long id = answer.jsonPath().getLong("id");
        editor.awaitEnd(id);
        return id;
    }
}
