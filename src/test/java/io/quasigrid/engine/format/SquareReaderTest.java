package io.quasigrid.engine.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.square.Squares;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.language.Languages;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SquareReaderTest {
    private static final Square SAMPLE = Squares.parse("""
            1 . . 4
            . . . .
            . 4 1 .
            . 3 . 2
            """);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 . . 4\n. . . .\n. 4 1 .\n. 3 . 2",
                "\n\n  1 _ _ 4 \r\n\r\n  ? ? ? ?\r\n * 4 1 *\r\n - 3 -1 2\r\n\032",
                "1 0 0 4\r0 0 0 0\r0 4 1 0\r0 3 0 2\r",
                "0 . . 3\n. . . .\n. 3 0 .\n. 2 . 1",
                "1,,,4\n,,,\n,4,1,\n,3,,2\n",
                "1,,,4,\n,,,,\n,4,1,,\n,3,,2,\n",
                "1,,,4\n,,,\n,4,1,\n,3,,2\n,,,\n,,,\n",
                "My puzzle,,,\n1,,,4\n,,,\n,4,1,\n,3,,2\nMade on Monday,,,",
                "A,B,C,D\n1,,,4\n,,,\n,4,1,\n,3,,2\n",
                "sep=;\n1,0;;;4,0\n;;;\n;4,0;1,0;\n;3,0;;2,0",
                "\"1\",\"\",\"\",\"4\"\n\"\",\"\",\"\",\"\"\n\"\",\"4\",\"1\",\"\"\n\"\",\"3\",\"\",\"2\"",
                "1\t\t\t4\n\t\t\t\n\t4\t1\t\n\t3\t\t2\n",
                "1.0 0.0 0.0 4.0\n0.0 0.0 0.0 0.0\n0.0 4.0 1.0 0.0\n0.0 3.0 0.0 2.0",
                "1.000e+00 nan nan 4.000e+00\nnan nan nan nan\nnan 4 1 nan\nnan 3 nan 2",
                "| a | b | c | d |\n|---|:-:|---|---|\n| 1 |  |  | 4 |\n| | | | |\n| | 4 | 1 | |\n| | **3** | | 2 |",
                "| 1 |  |  | 4 |\n|---|---|---|---|\n| | | | |\n| | 4 | 1 | |\n| | 3 | | 2 |",
                "|||||\n|-|-|-|-|\n|1|-|-|4|\n|-|-|-|-|\n|-|4|1|-|\n|-|3|-|2|",
                "1|||4\n|||\n|4|1|\n|3||2",
                "1 . | . 4\n. . | . .\n----+----\n. 4 | 1 .\n. 3 | . 2",
                "┌───┐\n│1│ │ │4│\n│ │ │ │ │\n│ │4│1│ │\n│ │3│ │2│\n└───┘",
                "1--4\n----\n-41-\n-3-2",
                "Puzzle 1 of 3\n1..4\n....\n.41.\n.3.2",
                "1..4.....41..3.2",
                "Today\n1004000004100302",
                "1 . . 4 . . . . . 4 1 . . 3 . 2",
                "a..d\n....\n.Da.\n.c.b",
                "W . . Z\n. . . .\n. Z W .\n. Y . X",
                "# A comment\n```\n１\u00a0. . 4\n– – – –\n. 4 1 −1\n. 3 . 2\n```",
                "Order 4\n1 0 0 4\n0 0 0 0\n0 4 1 0\n0 3 0 2",
                "4\n1 . . 4\n. . . .\n. 4 1 .\n. 3 . 2",
                "[1, 0, 0, 4]\n[0, 0, 0, 0]\n[0, 4, 1, 0]\n[0, 3, 0, 2]",
                "order 4\n 0 -1 -1 3\n-1 -1 -1 -1\n-1 3 0 -1\n-1 2 -1 1",
                "From the lab\nORDER 4;;;\n0;-1;-1;3.0\n-1;-1;-1;-1\n-1;3;0;-1\n-1;2;-1;1",
                "4\n0 0 0\n0 3 3\n2 1 3\n2 2 0\n3 1 2\n3 3 1",
                "Triples\n4,,\n0,0,0\n0,3,3\n2,1,3\n2,2,0\n3,1,2\n3,3,1",
                "[[1,0,0,4],[0,0,0,0],[0,4,1,0],[0,3,0,2]]",
                "[[1,null,null,4.0],[null,null,null,null],[0,\"4\",1,\"\"],[0,3,0,2],]",
                "```json\n[[1E+00,0,0,4],[0,0,0,0],[0,4,1,0],[0,3,0,2]]\n```",
                "[[0,-1,-1,3],[-1,-1,-1,-1],[-1,3,0,-1],[-1,2,-1,1]]",
                "{\"solution\":[[1]],\"givens\":[[1,0,0,4],[0,0,0,0],[0,4,1,0],[0,3,0,2]],\"order\":4}"
            })
    void readsTheSameSquareHoweverItWasSaved(String text) {
        assertThat(read(text).square()).isEqualTo(SAMPLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsAByteOrderMark(String charset) {
        byte[] bytes = ("\uFEFF" + SAMPLE).getBytes(Charset.forName(charset));
        assertThat(SquareReader.read(bytes, Zero.DETECT).square()).isEqualTo(SAMPLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsOtherEncodingsWithoutAMark(String charset) {
        byte[] bytes = ("Carré latin\n" + SAMPLE.toString().replace('.', '–')).getBytes(Charset.forName(charset));
        assertThat(SquareReader.read(bytes, Zero.DETECT).square()).isEqualTo(SAMPLE);
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments(" \n", "the input is empty"),
                arguments("PK\3\4", "workbook"),
                arguments("1 2\0\n2 1\n", "NUL"),
                arguments("1 2 3\n\n2 3\n3 1 2", "Line 3: this row has 2 cells, but the others have 3."),
                arguments("1 2 3\n2 3 1", "Line 2: the grid has 2 rows of 3 cells"),
                arguments("1 2 3\n2 7 1\n3 1 2", "Line 2: \"7\" in row 2, column 2 is not a symbol"),
                arguments("1 2.5 3\n2 3 1\n3 1 2", "Line 1: \"2.5\" in row 1, column 2 is not a whole number"),
                arguments("#REF!,2,3\n2,3,1\n3,1,2", "Line 1: \"#REF!\" in row 1, column 1"),
                arguments("1 x 3\n2 3 1\n3 1 2", "is a letter, but other cells hold numbers"),
                arguments("1..4.....41..3.", "this has 15"),
                arguments(",,\n1,,\n,,\n,,\n", "4 rows of 3 cells"),
                arguments(",1,2,3\n1,,,\n2,,,\n3,,,", "look like labels"),
                arguments("order 101\n", "Line 1: the order must be from 1 to 100"),
                arguments("order 3\n0 -1\n-1 0", "the order is given as 3, but the grid has 2 rows"),
                arguments("order 2\n2 -1\n-1 0", "Line 2: a cell of a .pls file must be from -1 to 1"),
                arguments("4\n0 0 1\n4 0 1", "Line 3: a triple's row must be from 0 to 3"),
                arguments("4\n0 0 1\n0 0 2", "Line 3: an earlier line gave this cell the symbol 1"),
                arguments("p cnf 4 4\n1 0", "DIMACS \"cnf\" problem"),
                arguments("p edge 5 4\n", "5 vertices is not that of a square"),
                arguments("p edge 4 4\ne 1 4", "Line 2: vertices 1 and 4 are not two cells of one row or column"),
                arguments("p edge 4 4\ne 1 2\ne 2 1\ne 1 3\ne 2 4", "the file lists 3"),
                arguments("p edge 9 18\nf 1 1 2", "list colouring"),
                arguments("[[1,2],\n[2]]", "Line 2: row 2 has 1 cell, but the square has 2 rows."),
                arguments("[[1,2],\n[2,1]", "Line 2: the JSON is malformed"),
                arguments("{\"grid\":[[1]]}", "no \"givens\""),
                arguments("[[1]]\n[[1]]", "2 squares"),
                arguments("1 ".repeat(101 * 101), "the limit is 100"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void namesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(FormatException.class).hasMessageContaining(message);
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void givesEachMistakeAsMessagesForEveryLanguage(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOfSatisfying(FormatException.class, mistake -> {
            for (Language language : Languages.offered()) {
                String said = language.paragraph(mistake.sentences());
                if (language.isEnglish()) {
                    assertThat(said).isEqualTo(mistake.getMessage());
                } else {
                    assertThat(said).isNotEqualTo(mistake.getMessage()).doesNotContain("{");
                }
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 1 2\n1 2 0\n2 0 1", "0 1 0\n. . .\n. . 1"})
    void leavesADoubtfulZeroToTheUser(String text) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOfSatisfying(
                        FormatException.class,
                        doubt -> assertThat(doubt.isZeroInDoubt()).isTrue());
        assertThat(SquareReader.read(text.getBytes(UTF_8), Zero.BLANK).square().toRows()[0])
                .startsWith(0, 1);
        assertThat(SquareReader.read(text.getBytes(UTF_8), Zero.SYMBOL).square().toRows()[0])
                .startsWith(1, 2);
    }

    @Test
    void keepsTheSymbolsOfTheInput() {
        assertThat(read("a.\n..").symbols()).containsExactly("a", "b");
        assertThat(read("0.\n..").symbols()).containsExactly("0", "1");
        assertThat(read("0F" + ".".repeat(254)).symbols()).startsWith("0").endsWith("9", "A", "B", "C", "D", "E", "F");
        assertThat(read("G9" + "0".repeat(254)).square().toCells()).startsWith(16, 9, 0);
    }

    @Test
    void readsJsonLinesAndPacks() {
        String one = "{\"givens\":[[1,0],[0,0]]}";
        for (String text : new String[] {one + "\n" + one, "{\"puzzles\":[" + one + "," + one + "]}"}) {
            assertThat(SquareReader.readAll(text.getBytes(UTF_8), Zero.DETECT))
                    .extracting(SquareFile::square)
                    .containsExactly(Squares.parse("1 .\n. ."), Squares.parse("1 .\n. ."));
        }
    }

    @Test
    void stopsReadingAnEndlessStream() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return length;
            }
        };
        assertThatThrownBy(() -> SquareReader.readAll(endless, Zero.DETECT)).hasMessageContaining("limit of 32 MB");
    }

    private static SquareFile read(String text) {
        return SquareReader.read(text.getBytes(UTF_8), Zero.DETECT);
    }
}
