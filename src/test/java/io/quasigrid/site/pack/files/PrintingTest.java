package io.quasigrid.site.pack.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.Device;
import io.quasigrid.site.pack.Editor;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** Books, worksheets and pictures, as an editor or a player downloads them. */
@QuarkusTest
class PrintingTest {
    private Editor editor;

    @BeforeEach
    void signIn() {
        editor = new Editor();
    }

    @Test
    void aPublishedPuzzlesCodeOpensItAndEveryFontIsEmbedded() throws Exception {
        long id = editor.draft(1);
        String request = "pdf&paper=6x9&qr=true&author=李明&copyright=© Me&credit=false";
        assertThat(text(editor.export(id, request)))
                .contains("李明", "© Me")
                .doesNotContain("Scan the code", "Quasigrid");
        editor.device.post("/api/admin/packs/" + id + "/publish", "{}");

        try (PDDocument book = Loader.loadPDF(editor.export(id, request).asByteArray())) {
            for (PDPage page : book.getPages()) {
                assertThat(page.getMediaBox().getWidth()).isEqualTo(6 * 72);
                for (var font : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
                }
            }
            // The puzzle's page is followed by the solution's and by a blank one.
            BufferedImage page = new PDFRenderer(book).renderImageWithDPI(book.getNumberOfPages() - 3, 200);
            int[] pixels = page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
            String url = new QRCodeReader()
                    .decode(
                            new BinaryBitmap(new HybridBinarizer(
                                    new RGBLuminanceSource(page.getWidth(), page.getHeight(), pixels))),
                            Map.of(DecodeHintType.TRY_HARDER, true))
                    .getText();
            assertThat(url)
                    .startsWith("http://")
                    .endsWith(":" + RestAssured.port + "/play/"
                            + Editor.puzzleIds(id).get(0));
        }
    }

    @Test
    void picturesHoldEachPuzzleAndSolutionAndATitleWithMarkupStaysText() throws Exception {
        String title = "</title><script>alert(1)</script> & ]]>";
        long id = editor.make(Map.of("title", title, "order", 5, "difficulty", "easy", "count", 2));
        Square givens = editor.givens(id).get(1);

        Map<String, byte[]> svg = unzip(editor.export(id, "svg"));
        assertThat(svg).containsOnlyKeys("00001.svg", "00001-solution.svg", "00002.svg", "00002-solution.svg");
        Document picture = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.get("00002.svg")));
        assertThat(picture.getElementsByTagName("script").getLength()).isZero();
        assertThat(picture.getDocumentElement().getTextContent().replace("\n", ""))
                .isEqualTo(title + ", no. 2" + givens.toString().replaceAll("\\D", ""));

        BufferedImage png = ImageIO.read(
                new ByteArrayInputStream(unzip(editor.export(id, "png&first=2")).get("00002.png")));
        for (int cell = 0; cell < givens.cellCount(); cell++) {
            boolean white = png.getRGB(50 + cell % 5 * 293, 50 + cell / 5 * 293) == -1;
            assertThat(white).as("cell " + cell).isEqualTo(givens.isBlank(cell));
        }
    }

    @Test
    void optionsAreSavedWithThePackAndABadOneLosesNothing() throws IOException {
        long id = editor.draft(2);
        String page = "/admin/packs/" + id + "/print";
        Map<String, String> form =
                new HashMap<>(Map.of("layout", "worksheet", "language", "de", "author", "Frau <Ö>", "download", "pdf"));
        assertThat(text(editor.device.submit(page, form))).contains("Datum", "Frau <Ö>", "Lösungen");
        editor.device
                .get(page)
                .then()
                .body(containsString("value=\"Frau &lt;Ö&gt;\""), containsString("data:image/png"));
        assertThat(text(editor.export(id, "pdf")))
                .as("a request without options")
                .doesNotContain("Frau", "Datum");

        form.putAll(Map.of("pupils", "61", "author", "Typed"));
        editor.device
                .submit(page, form)
                .then()
                .statusCode(400)
                .body(containsString("from 1 to 60"), containsString("\"Typed\""));
        editor.device.get(page).then().body(containsString("Frau"));
    }

    @Test
    void aPlayerPrintsAPracticePuzzleAsAWorksheetButNoRankedOne() throws IOException {
        Device player = new Device();
        String page = player.get("/practice/new?order=5&worksheet=true").header("Location");
        player.get(page).then().statusCode(200);

        assertThat(text(player.get(page.replace("worksheet", "print?pupils=2&symbols=letters"))))
                .contains("Name", "A B C D E", "Sheet 2", "Answers");
        player.get("/practice/" + player.dailies().get(0) + "/print").then().statusCode(404);
    }

    private static String text(Response pdf) throws IOException {
        try (PDDocument document =
                Loader.loadPDF(pdf.then().statusCode(200).extract().asByteArray())) {
            return new PDFTextStripper().getText(document);
        }
    }

    private static Map<String, byte[]> unzip(Response file) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(file.asInputStream())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }
}
