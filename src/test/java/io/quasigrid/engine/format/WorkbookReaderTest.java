package io.quasigrid.engine.format;

import static io.quasigrid.engine.format.SampleInputs.SECOND;
import static io.quasigrid.engine.format.SampleInputs.SQUARE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.square.Squares;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookReaderTest {
    private static final String GRID = "2,,,4\n,1\n,,4\n3,,,1";

    @ParameterizedTest
    @ValueSource(
            strings = {
                GRID,
                "My puzzle\n\n" + GRID + "\n\nMade on Monday",
                ",My puzzle\n,2,,,4\n,,1\n,,,4\n,3,,,1",
                "\n\n\n,,2,,,4\n,,,1\n,,,,4\n,,3,,,1",
                "\n,,A,B,C,D\n,1,2,,,4\n,2,,1\n,3,,,4\n,4,3,,,1",
                "2 . . 4\n. 1 . .\n. . 4 .\n3 . . 1",
                "order,4\n1,-1,-1,3\n-1,0,-1,-1\n-1,-1,3,-1\n2,-1,-1,0",
                "number,givens\n1,2..4.1....4.3..1"
            })
    void findsTheSquareOnASheet(String sheet) throws IOException {
        assertThat(read(Workbooks.of(sheet), Layout.DETECT)).containsExactly(SQUARE);
    }

    @Test
    void asksAboutAMarginThatCouldBeCells() throws IOException {
        byte[] atB2 = Workbooks.of("\n,2,,,4\n,,1\n,,,4\n,3,,,1");

        assertThatThrownBy(() -> read(atB2, Layout.DETECT))
                .isInstanceOfSatisfying(
                        FormatException.class,
                        question -> assertThat(question.layouts()).containsExactly(Layout.TRIMMED, Layout.WHOLE))
                .hasMessageStartingWith("Sheet \"Sheet1\", row 1: ");
        assertThat(read(atB2, Layout.TRIMMED)).containsExactly(SQUARE);
        assertThat(read(atB2, Layout.WHOLE).get(0).order()).isEqualTo(5);
    }

    @Test
    void anEmptyLastRowOrColumnIsNotStoredButIsRead() throws IOException {
        assertThat(read(Workbooks.of("2,,,4\n,1\n,,4"), Layout.DETECT))
                .containsExactly(Squares.parse("2 . . 4\n. 1 . .\n. . 4 .\n. . . ."));

        byte[] atB2 = Workbooks.of("\n,2\n,,1\n,,,4\n,3");
        assertThatThrownBy(() -> read(atB2, Layout.DETECT)).hasMessageContaining("could be a margin");
        assertThat(read(atB2, Layout.TRIMMED)).containsExactly(Squares.parse("2 . . .\n. 1 . .\n. . 4 .\n3 . . ."));
    }

    @Test
    void readsEverySheetButNotes() throws IOException {
        String second = "1,,,3\n,4\n,,3\n2,,,4";

        assertThat(read(Workbooks.of("About these\nFrom a book", GRID + "\n\n" + second, "", GRID), Layout.DETECT))
                .containsExactly(SQUARE, SECOND, SQUARE);
        assertRefused(Workbooks.of(GRID, second.replace('3', '9')), "Sheet \"Sheet2\", row 1: \"9\"");
    }

    @Test
    void aFormulaCountsAsItsSavedValue() throws IOException {
        byte[] workbook = Workbooks.of(GRID);

        assertThat(read(
                        Workbooks.edited(workbook, xml -> xml.replace("<v>3</v>", "<f>1+2</f><v>3</v>")),
                        Layout.DETECT))
                .containsExactly(SQUARE);
        assertRefused(
                Workbooks.edited(workbook, xml -> xml.replace("<v>3</v>", "<f>1+2</f>")),
                "the formula in A4 has no saved value");
    }

    @Test
    void namesWhatItCannotRead() throws IOException {
        assertRefused(Workbooks.of(""), "the workbook is empty");
        assertRefused(Workbooks.of("2004010000403000"), "Excel has turned this into 2.00E+15");
        assertRefused(Arrays.copyOf(Workbooks.of(GRID), 900), "damaged");
    }

    @Test
    void refusesWhatWouldFillMemory() throws IOException {
        byte[] workbook = Workbooks.of(GRID);
        String padding = " ".repeat(WorkbookLimits.MAX_UNPACKED_BYTES);

        assertRefused(Workbooks.edited(workbook, xml -> xml + padding), "unpacks to more than the limit of 16 MB");
        for (String row : List.of(
                "<row>" + "<c/>".repeat(700_000) + "</row>",
                "<row><c r=\"ZZZZZZ9\"/></row>",
                "<row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row>",
                "<row><c><v>" + "1".repeat(100_000) + "</v></c></row>")) {
            assertRefused(
                    Workbooks.edited(workbook, xml -> xml.replace("</sheetData>", row + "</sheetData>")), "far more");
        }
    }

    @Test
    void damageGivesTheSameSquareOrAClearError() throws IOException {
        byte[] workbook = Workbooks.of(GRID);
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            byte[] damaged = workbook.clone();
            damaged[4 + random.nextInt(damaged.length - 4)] ^= (byte) (1 + random.nextInt(255));
            try {
                assertThat(read(damaged, Layout.DETECT)).containsExactly(SQUARE);
            } catch (FormatException refusal) {
                assertThat(refusal).hasMessageMatching("This .*workbook.*\\.");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 499);
    }

    @Test
    void damagedXmlGivesSquaresOrAClearError() throws IOException {
        byte[] workbook = Workbooks.of("My puzzle\n" + GRID);
        List<String> debris = List.of("", "9", "99999", "-", "E9", "Z", "<", "\"", "<f/>", " t=\"s\"", "&x;", "<c/>");
        Random random = new Random(2);
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            byte[] damaged = Workbooks.edited(workbook, xml -> {
                int start = xml.indexOf("<sheetData");
                int at = start + random.nextInt(xml.indexOf("</sheetData") - start);
                return xml.substring(0, at)
                        + debris.get(random.nextInt(debris.size()))
                        + xml.substring(at + random.nextInt(2));
            });
            try {
                assertThat(read(damaged, Layout.DETECT)).isNotEmpty();
            } catch (FormatException refusal) {
                assertThat(refusal).hasMessageMatching("(Sheet|Th).{10,250}\\.");
                refused++;
            }
        }
        assertThat(refused).isBetween(50, 450);
    }

    @Test
    void aDamagedOpenDocumentGivesSquaresOrAClearError() throws IOException {
        byte[] workbook = Workbooks.openDocument(GRID);
        List<String> debris =
                List.of("", "9", "999999", "-", "E9", "<", "'", "<t:table-row>", " t:number-rows-repeated='9999999'");
        Random random = new Random(3);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            byte[] damaged = Workbooks.edited(
                    workbook,
                    xml -> new StringBuilder(xml)
                            .insert(random.nextInt(xml.length()), debris.get(random.nextInt(debris.size())))
                            .toString());
            try {
                assertThat(read(damaged, Layout.DETECT)).isNotEmpty();
            } catch (FormatException refusal) {
                assertThat(refusal).hasMessageMatching("(Sheet|Th).{10,250}\\.");
                refused++;
            }
        }
        assertThat(refused).isBetween(50, 290);
    }

    private static void assertRefused(byte[] workbook, String message) {
        assertThatThrownBy(() -> read(workbook, Layout.DETECT))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }

    private static List<Square> read(byte[] workbook, Layout layout) {
        return SquareReader.readAll(workbook, Zero.DETECT, layout).stream()
                .map(SquareFile::square)
                .toList();
    }
}
