package io.quasigrid.site.pack.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.format.SampleInputs;
import io.quasigrid.engine.format.SquareReader;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.Device;
import io.quasigrid.site.pack.Editor;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PackFilesTest {
    private static final String TITLE = "=Crème <b>Привет</b> \"数\"";
    private static final String GOOD = "1 2 3 4\n2 . 4 3\n3 4 . 2\n4 3 2 .\n";

    private static Editor editor;
    private static long pack;

    @BeforeEach
    void makeOnePackForAllTests() {
        if (editor != null && editor.device.get("/admin/packs").statusCode() == 200) {
            return;
        }
        editor = new Editor();
        // Deduction would solve the open puzzles, which must stay open all the same.
        pack = editor.make(Map.of(
                "title",
                TITLE,
                "description",
                "'Tis; two,\n-lines 🧩",
                "sections",
                List.of(
                        Map.of("order", 6, "difficulty", "easy", "count", 5),
                        Map.of("kind", "open", "order", 10, "ratio", 1.1, "count", 2))));
    }

    @Test
    void jsonAndCsvImportAgainUnchanged() {
        for (String format : List.of("json", "csv")) {
            byte[] file = editor.export(pack, format).asByteArray();
            long copy = imported(file);

            assertThat(editor.export(copy, format).asString())
                    .isEqualTo(editor.export(pack, format).asString());
        }
    }

    @Test
    void aZipOfPlsFilesImportsInOrder() {
        assertThat(editor.givens(imported(editor.export(pack, "zip").asByteArray())))
                .isEqualTo(editor.givens(pack));
    }

    @Test
    void aCsvSavedAgainByASpreadsheetImports() {
        String csv = "sep=;\r\n Kind ;GIVENS\r\n\r\nlogic;[[1,2,3,4],[2,0,4,3],[3,4,0,2],[4,3,2,0]]\r\n;\r\n";

        assertThat(editor.givens(imported(csv.getBytes(StandardCharsets.UTF_16))))
                .containsExactly(
                        SquareReader.read(GOOD.getBytes(UTF_8), Zero.DETECT).square());
    }

    @Test
    void theSampleInputsImportTogether() {
        var request = editor.device
                .request()
                .multiPart("csrf-token", editor.device.formToken())
                .multiPart("layout", "trimmed");
        SampleInputs.all().forEach(input -> request.multiPart("files", input.name(), input.bytes()));
        SampleInputs.REFUSED.keySet().forEach(name -> request.multiPart("files", name, SampleInputs.bytesOf(name)));
        String page = request.post("/admin/packs/import")
                .then()
                .statusCode(303)
                .extract()
                .header("Location");
        long id = Long.parseLong(page.replaceAll("\\D", ""));
        editor.awaitEnd(id);

        assertThat(editor.givens(id))
                .contains(SampleInputs.SQUARE)
                .filteredOn(givens -> givens.order() == 6)
                .hasSize(4);
        assertThat(editor.device.get("/api" + page + "/rejections").jsonPath().getList("reason", String.class))
                .filteredOn(
                        reason -> !reason.matches(".*(same puzzle as|(single solution|no blank|order).* Read as ).*"))
                .hasSameSizeAs(SampleInputs.REFUSED.values())
                .allMatch(reason -> SampleInputs.REFUSED.values().stream().anyMatch(reason::contains));
        editor.device.get(page + "/rejections").then().body(containsString("Read as 4×4 from B4:E7, 6 givens."));
    }

    @Test
    void theReportNamesEveryRejectedPuzzleAndWhy() {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("good.txt", GOOD);
        files.put("again.txt", GOOD);
        files.put("clash.txt", "1 1 . .\n. . . .\n. . . .\n. . . 4\n");
        files.put("loose.txt", "1 . . .\n. . . .\n. . . .\n. . . 4\n");
        files.put("<i>prose.txt", "Nothing to see here.");
        files.put("many.json", """
                {"puzzles": [{"givens": [[1, 2], [2]]}, {"givens": [[0,2,3,4],[2,1,4,3],[3,4,1,2],[4,3,2,1]]}, {}, {"givens": [[1""");
        var request = editor.device.request().multiPart("csrf-token", editor.device.formToken());
        files.forEach((name, text) -> request.multiPart("files", name, text.getBytes(UTF_8)));
        String page = request.post("/admin/packs/import")
                .then()
                .statusCode(303)
                .extract()
                .header("Location");
        long id = Long.parseLong(page.replaceAll("\\D", ""));

        assertThat(editor.awaitEnd(id).getInt("size")).isEqualTo(2);
        JsonPath report = editor.device.get("/api" + page + "/rejections").jsonPath();
        assertThat(report.getList("source"))
                .containsExactly(
                        "again.txt",
                        "clash.txt",
                        "loose.txt",
                        "<i>prose.txt",
                        "many.json, puzzle 1",
                        "many.json, puzzle 3",
                        "many.json, after puzzle 3");
        assertThat(String.join("\n", report.getList("reason", String.class)))
                .containsSubsequence(
                        "same puzzle as good.txt",
                        "cannot be completed",
                        "single solution",
                        "has 1 cell",
                        "no \"givens\"",
                        "cut short");
        editor.device.get(page + "/rejections").then().body(containsString("&lt;i&gt;prose.txt"));
        assertThat(editor.export(id, "json").jsonPath().getList("puzzles.number"))
                .containsExactly(1, 2);
    }

    @Test
    void importsPastTheLimitsAreRefused() throws IOException {
        upload("{}\n".repeat(10_001).getBytes(UTF_8)).then().statusCode(413).body("detail", containsString("10,000"));

        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.putNextEntry(new ZipEntry("large.txt"));
            zip.write(new byte[Uploads.MAX_BYTES + 1]);
        }
        upload(bomb.toByteArray()).then().statusCode(413).body("detail", containsString("unpack"));
    }

    @Test
    void anOversizeBodyGetsAProblemDocumentWhetherOrNotItDeclaresItsLength() throws Exception {
        byte[] file = new byte[70 << 20];
        for (var body : List.of(
                BodyPublishers.ofByteArray(file),
                BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(file, 0, Uploads.MAX_BYTES + 1)))) {
            HttpRequest request = HttpRequest.newBuilder(
                            URI.create("http://localhost:" + RestAssured.port + "/api/admin/packs/import"))
                    .version(HttpClient.Version.HTTP_1_1)
                    .header("Content-Type", "application/octet-stream")
                    .header(
                            "Cookie",
                            "quasigrid="
                                    + editor.device.signIn(editor.device.name()).cookie("quasigrid"))
                    .POST(body)
                    .build();

            var answer = HttpClient.newHttpClient().send(request, BodyHandlers.ofString());

            assertThat(answer.statusCode()).isEqualTo(413);
            assertThat(JsonPath.from(answer.body()).getString("detail")).contains("60 MB");
        }
    }

    @Test
    void anImportWithNothingUsableGivesItsReasonsAndLeavesNoDraft() {
        String file = Stream.of(
                        "[[1, 2], [2]]",
                        "[[1,0,0,0],[0,0,0,0],[0,0,0,0],[0,0,0,4]]",
                        "[[1,2,3,4],[2,1,4,3],[3,4,1,2],[4,3,2,1]]",
                        Arrays.deepToString(
                                Square.empty(9).with(0, 1).with(1, 1).toRows()))
                .map(givens -> "{\"title\": \"Nothing usable\", \"givens\": " + givens + "}\n")
                .collect(Collectors.joining());

        JsonPath refusal =
                upload(file.getBytes(UTF_8)).then().statusCode(400).extract().jsonPath();

        assertThat(refusal.getString("detail")).contains("no draft was made", "upload, puzzle 1: ", "1 more");
        assertThat(refusal.getString("rejections.reason"))
                .containsSubsequence("has 1 cell", "single solution", "no empty cell", "cannot be completed");
        assertThat(editor.device.get("/admin/packs").asString()).doesNotContain("Nothing usable");
    }

    @Test
    void aTitleInAnUnknownCodePageIsNotGuessed() {
        byte[] file = "title,givens\nCrème,.234214334124321".getBytes(StandardCharsets.ISO_8859_1);

        upload(file).then().statusCode(400).body("detail", containsString("not in UTF-8"));
    }

    @Test
    void anAwkwardTitleStaysText() {
        Response csv = editor.export(pack, "csv");

        assertThat(csv.asString()).contains("\"'=Crème <b>Привет</b> \"\"数\"\"\"");
        assertThat(csv.header("Content-Disposition"))
                .startsWith("attachment; filename=\"Creme-b-b.csv\"; filename*=UTF-8''%3DCr%C3%A8me%20b%20%D0%9F");
        assertThat(editor.device.get("/admin/packs/" + pack).asString())
                .contains("=Crème &lt;b&gt;Привет")
                .doesNotContain("<b>Привет");
    }

    @Test
    void theBookHasACoverItsPuzzlesAndTheirSolutions() throws IOException {
        for (int perPage : List.of(1, 2, 4, 6)) {
            try (PDDocument book = Loader.loadPDF(
                    editor.export(pack, "pdf&paper=letter&perPage=" + perPage).asByteArray())) {
                int pages = 2 + (int) Math.ceil(7.0 / perPage);

                assertThat(book.getNumberOfPages()).isEqualTo(pages);
                assertThat(book.getPage(0).getMediaBox().getWidth()).isEqualTo(612);
                assertThat(text(book, 1)).contains("=Crème<b>Привет</b>\"数\"", "Solutionsbeginonpage" + pages);
                assertThat(text(book, 2))
                        .contains(editor.givens(pack).get(0).toString().replaceAll("\\D", ""));
                assertThat(text(book, pages)).contains(firstSolution());
                PDResources resources = book.getPage(1).getResources();
                for (var font : resources.getFontNames()) {
                    assertThat(resources.getFont(font).isEmbedded()).isTrue();
                }
            }
        }
        editor.device
                .get("/api/admin/packs/" + pack + "/export?format=pdf&perPage=3")
                .then()
                .statusCode(400);
        editor.device
                .get("/api/admin/packs/" + pack + "/export?format=doc")
                .then()
                .statusCode(400);
    }

    @Test
    void playersPrintWithoutSolutions() throws IOException {
        editor.device.post("/api/admin/packs/" + pack + "/publish", "{}").then().statusCode(200);

        try (PDDocument book = Loader.loadPDF(new Device()
                .get("/packs/" + pack + "/print?solutions=true&to=4")
                .asByteArray())) {
            assertThat(book.getNumberOfPages()).isEqualTo(2);
            assertThat(text(book, 1) + text(book, 2))
                    .contains("Puzzles1–4")
                    .doesNotContain("Solutions", firstSolution());
        }
    }

    @Test
    void aBookIsInTheViewersLanguageAndTheAdminHearsWhatItCannotPrint() throws IOException {
        long id = editor.published(2);
        String review = "/admin/packs/" + id;
        assertThat(editor.device.get(review + "/print").asString()).doesNotContain("cannot print");
        editor.device.submit(review + "/text", Map.of("title", "Thai ก", "description", ""));

        assertThat(editor.device.get(review + "/print").asString()).contains("cannot print these characters: ก.");
        try (PDDocument book = Loader.loadPDF(editor.device
                .request()
                .header("Accept-Language", "zh")
                .get("/api" + review + "/export?format=pdf")
                .asByteArray())) {
            assertThat(text(book, 1)).contains("2道拉丁方谜题", "答案从第3页开始");
        }
    }

    @Test
    void playersPrintAtMostFiveHundredPuzzlesAtOnce() {
        String print = "/packs/" + editor.published(501) + "/print";
        Device player = new Device();

        player.get(print).then().statusCode(400).body(containsString("at most 500 puzzles"));
        player.get(print + "?from=" + Integer.MIN_VALUE).then().statusCode(400);
        player.get(print + "?from=2").then().statusCode(200).contentType("application/pdf");
    }

    private static String firstSolution() {
        return editor.export(pack, "json")
                .jsonPath()
                .getString("puzzles[0].solution")
                .replaceAll("\\D", "");
    }

    private static String text(PDDocument book, int page) throws IOException {
        PDFTextStripper stripper = new PDFTextStripper();
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        return stripper.getText(book).replaceAll("\\s", "");
    }

    private static Response upload(byte[] file) {
        return editor.device
                .request()
                .contentType("application/octet-stream")
                .body(file)
                .post("/api/admin/packs/import");
    }

    private static long imported(byte[] file) {
        long id = upload(file).then().statusCode(202).extract().jsonPath().getLong("id");
        assertThat(editor.awaitEnd(id).getString("state")).isEqualTo("ready");
        assertThat(editor.device.get("/api/admin/packs/" + id + "/rejections").asString())
                .isEqualTo("[]");
        return id;
    }
}
