package io.quasigrid.site.pack.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.SampleInputs;
import io.quasigrid.engine.format.Workbooks;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.square.Squares;
import io.quasigrid.site.pack.making.ImportItem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reading files as streams, where the ends of a file are far apart and one part may be of any size. */
class UploadsTest {
    private static final String GRID = "[[1,2,3,4],[2,0,4,3],[3,4,0,2],[4,3,2,0]]";
    private static final Square SQUARE = Squares.parse("1 2 3 4\n2 . 4 3\n3 4 . 2\n4 3 2 .");
    private static final String ROW = "x;" + GRID + "\n";
    private static final String LONG = "1,".repeat(ImportCollector.MAX_PIECE_CHARACTERS);

    @TempDir
    Path folder;

    @Test
    void wrappingGoesFromBothEndsOfALongFile() throws IOException {
        String json = "{\"givens\": " + GRID + "}\n";
        for (String text : List.of(
                "\uFEFF```json\n" + json.repeat(3000) + "```\n",
                "note;givens\n" + ROW.repeat(3000).strip() + "\u001A")) {
            for (byte[] file : List.of(text.getBytes(UTF_8), text.getBytes(UTF_16LE))) {
                assertThat(read(file).items())
                        .hasSize(3000)
                        .extracting(ImportItem::givens)
                        .containsOnly(SQUARE);
            }
        }
    }

    @Test
    void aLegacyLetterFarIntoAFilePutsItsWordsInDoubt() throws IOException {
        String text = "title;givens\n" + (";" + GRID + "\n").repeat(3000) + "Crème;" + GRID;

        assertThat(read(text.getBytes(ISO_8859_1)).titleInDoubt()).isTrue();
        assertThat(read(text.getBytes(UTF_8)).title()).isEqualTo("Crème");
    }

    @Test
    void aStrayByteInUtf8PutsOnlyItsOwnWordsInDoubt() throws IOException {
        String utf8Mark = "\u00EF\u00BB\u00BF";
        ImportCollector collector =
                read((utf8Mark + "title;description;givens\nWinter;Crème;" + GRID).getBytes(ISO_8859_1));

        assertThat(collector.descriptionInDoubt()).isTrue();
        assertThat(collector.titleInDoubt()).isFalse();
    }

    @Test
    void theKindIsReadHoweverItIsTypedAndOtherColumnsAreIgnored() throws IOException {
        String text = Stream.of("open", "OPEN.", "\u00A0ｏｐｅｎ", "logic")
                .map(kind -> "3;" + kind + ";0,08;" + GRID + "\n")
                .collect(Collectors.joining("", "walls;kind;guess_odds;givens\n", ""));

        assertThat(read(text.getBytes(UTF_8)).items())
                .extracting(ImportItem::open)
                .containsExactly(true, true, true, false);
    }

    @Test
    void anEndlessRowOrValueIsNamedAndWhatCameBeforeIsKept() throws IOException {
        String first = "{\"givens\": " + GRID + "}\n";
        for (String text : List.of(
                "note;givens\n" + ROW + LONG,
                "note;givens\n" + ROW + "\"" + ROW.repeat(30_000),
                first + "{\"givens\": [" + LONG + "1]}",
                first + "{\"givens\": \"" + LONG + "\"}")) {
            List<ImportItem> items = read(text.getBytes(UTF_8)).items();

            assertThat(items).extracting(ImportItem::givens).containsExactly(SQUARE, null);
            assertThat(items.get(1).rejection()).contains("far longer");
        }
    }

    @Test
    void aLargeFileIsReadOnlyAsAList() throws IOException {
        String padding = "\n".repeat(3 << 20);

        assertThat(read((GRID + padding + GRID + padding).getBytes(UTF_8)).items())
                .extracting(ImportItem::givens)
                .containsExactly(SQUARE, SQUARE);
        assertThat(rejections((SQUARE + padding + padding).getBytes(UTF_8))).contains("over 4 MB");
    }

    @Test
    void aSquareTooLargeForAPackIsNotKept() throws IOException {
        assertThat(rejections(Square.empty(31).toString().getBytes(UTF_8))).contains("up to order 30, not 31");
    }

    @Test
    void aChangedByteInAZipIsNotTakenForAnotherPuzzle() throws IOException {
        String zip = new String(zipOf(1, GRID), ISO_8859_1);
        assertThat(read(zip.getBytes(ISO_8859_1)).items())
                .extracting(ImportItem::givens)
                .containsExactly(SQUARE);

        assertThat(rejections(zip.replace("[1,2,3,4]", "[0,2,3,4]").getBytes(ISO_8859_1)))
                .contains("damaged");
    }

    @Test
    void aZipOfEndlessFilesIsRefused() {
        assertThatThrownBy(() -> read(zipOf(70_000, ""))).hasMessageContaining("far more files");
    }

    @Test
    void readsEverySampleInput() throws IOException {
        for (SampleInputs.Input input : SampleInputs.all()) {
            assertThat(read(input.bytes(), input.layout()).items())
                    .as(input.name())
                    .extracting(ImportItem::givens)
                    .isEqualTo(input.squares());
            if (input.layout() != Layout.DETECT) {
                assertThat(rejections(input.bytes())).contains("could be", "import it again");
            }
        }
    }

    @Test
    void readsAWorkbookAloneOrInAZip() throws IOException {
        byte[] workbook = Workbooks.of("1,2,3,4\n2,,4,3\n3,4,,2\n4,3,2");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("one.xlsx"));
            zip.write(workbook);
        }

        for (byte[] file : List.of(workbook, bytes.toByteArray())) {
            assertThat(read(file).items()).extracting(ImportItem::givens).containsExactly(SQUARE);
        }
    }

    private static byte[] zipOf(int files, String content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (int index = 0; index < files; index++) {
                zip.putNextEntry(new ZipEntry(index + ".json"));
                zip.write(content.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private String rejections(byte[] file) throws IOException {
        return read(file).items().stream()
                .map(ImportItem::rejection)
                .map(Objects::toString)
                .toList()
                .toString();
    }

    private ImportCollector read(byte[] file) throws IOException {
        return read(file, Layout.DETECT);
    }

    private ImportCollector read(byte[] file, Layout layout) throws IOException {
        return Uploads.read(
                List.of(new Uploads.Upload("file", Files.write(folder.resolve("file"), file))),
                Zero.DETECT,
                layout,
                Games.LATIN);
    }
}
