package io.quasigrid.engine.format;

import static io.quasigrid.engine.format.SampleInputs.SECOND;
import static io.quasigrid.engine.format.SampleInputs.SQUARE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Squares as other languages, programs and spreadsheets write them. */
class OtherToolsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "% [1, 2; 3, 4]\nn = 4;\nstart = array2d(1..n, 1..n, [\n2,_,_,4,\n_,1,_,_,\n_,_,4,_,\n3,_,_,1\n]);",
                "array[1..4, 1..4] of opt int: start = [| 2, <>, <>, 4 | <>, 1, <>, <> | <>, <>, 4, <> | 3, <>, <>, 1 |];",
                "$ A comment (\nletting start be [[2, 0, 0, 4; int(1..4)],\n[0, 1, 0, 0; int(1..4)],\n[0, 0, 4, 0; int(1..4)],\n[3, 0, 0, 1; int(1..4)]; int(1..4)]",
                "grid = np.array([[2, np.nan, np.nan, 4],\n[np.nan, 1, np.nan, np.nan],\n[np.nan, np.nan, 4, np.nan],\n[3, np.nan, np.nan, 1]], dtype=float)  # (1, 2; 3, 4)",
                "[[ 2. nan nan  4.]\n [nan  1. nan nan]\n [nan nan  4. nan]\n [ 3. nan nan  1.]]",
                "np.array([[2, 0, 0, 3], [0, 1, 0, 0], [0, 0, 4, 0], [4, 0, 0, 1]]).T",
                "np.array([2, 0, 0, 4, 0, 1, 0, 0, 0, 0, 4, 0, 3, 0, 0, 1]).reshape(4, 4)",
                "[(2, 0, 0, 4), (0, 1, 0, 0), (0, 0, 4, 0), (3, 0, 0, 1)]",
                "{'givens': [[2, None, None, 4], [None, 1, None, None], [None, None, 4, None], [3, None, None, 1]], 'solution': [[1, 2], [2, 1]]}",
                "['2..4', '.1..', '..4.', '3..1']",
                "'[[2,0,0,4],[0,1,0,0],[0,0,4,0],[3,0,0,1]]'",
                "A = [2 0 0 4; 0 1 0 0; 0 0 4 0; 3 0 0 1];",
                "A = [2 0 ...\n 0 4; 0 1 0 0\n0 0 4 0; 3 0 0 1]",
                "[2 0 0 3; 0 1 0 0; 0 0 4 0; 4 0 0 1]'",
                "A = [2 missing missing 4\n     missing 1 missing missing\n     missing missing 4 missing\n     3 missing missing 1]",
                "reshape([2, 0, 0, 3, 0, 1, 0, 0, 0, 0, 4, 0, 4, 0, 0, 1], 4, 4)",
                "4×4 Matrix{Union{Missing, Int64}}:\n 2  missing  missing  4\n missing  1  missing  missing\n missing  missing  4  missing\n 3  missing  missing  1",
                "A =\n\n     2     0     0     4\n     0     1     0     0\n     0     0     4     0\n     3     0     0     1",
                "{{2, Null, Null, 4}, {Null, 1, Null, Null}, {Null, Null, 4, Null}, {3, Null, Null, 1}}",
                "static final int[][] GRID = new int[][] {{2, 0, 0, 4}, // a row\n{0, 1, 0, 0}, // a row\n{0, 0, 4, 0}, // a row\n{3, 0, 0, 1}};",
                "/* {{1, 2}, {2, 1}} */ int grid[4][4] = {{2,0,0,4},{0,1,0,0},{0,0,4,0},{3,0,0,1}};",
                "{2, 0, 0, 4},\n{0, 1, 0, 0},\n{0, 0, 4, 0},\n{3, 0, 0, 1}",
                "let grid = vec![vec![2, None, None, Some(4)], vec![None, 1, None, None], vec![None, None, Some(4), None], vec![3, None, None, 1]];",
                "m <- matrix(c(2, NA, NA, 4, NA, 1, NA, NA, NA, NA, 4, NA, 3, NA, NA, 1), nrow = 4, byrow = TRUE)",
                "m <- matrix(c(2, NA, NA, 3,\nNA, 1, NA, NA,\nNA, NA, 4, NA,\n4, NA, NA, 1), 4, 4)",
                "rbind(c(2, NA, NA, 4), c(NA, 1, NA, NA), c(NA, NA, 4, NA), c(3, NA, NA, 1))",
                "cbind(c(2, NA, NA, 3), c(NA, 1, NA, NA), c(NA, NA, 4, NA), c(4, NA, NA, 1))",
                "     [,1] [,2] [,3] [,4]\n[1,]    2   NA   NA    4\n[2,]   NA    1   NA   NA\n[3,]   NA   NA    4   NA\n[4,]    3   NA   NA    1",
                "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",2,NA,NA,4\n\"2\",NA,1,NA,NA\n\"3\",NA,NA,4,NA\n\"4\",3,NA,NA,1",
                "  V1 V2 V3 V4\n1 2 NA NA 4\n2 NA 1 NA NA\n3 NA NA 4 NA\n4 3 NA NA 1",
                "     0    1    2    3\n0  2.0  NaN  NaN  4.0\n1  NaN  1.0  NaN  NaN\n2  NaN  NaN  4.0  NaN\n3  3.0  NaN  NaN  1.0\n\n[4 rows x 4 columns]",
                ",0,1,2,3\n0,2,,,4\n1,,1,,\n2,,,4,\n3,3,,,1",
                "0,1,2,3\n2,,,4\n,1,,\n,,4,\n3,,,1",
                ",V1,V2,V3,V4\n-,,,,\n1,2,,,4\n2,,1,,\n3,,,4,\n4,3,,,1",
                "[2|||4]\n[|1||]\n[||4|]\n[3|||1]",
                ",V1,V2,V3,V4\n,mm,mm,mm,mm\n1,2,,,4\n2,,1,,\n3,,,4,\n4,3,,,1",
                "A 2 . . 4\nB . 1 . .\nC . . 4 .\nD 3 . . 1",
                "* | 1 2 3 4\n--+--------\n1 | 2 . . 4\n2 | . 1 . .\n3 | . . 4 .\n4 | 3 . . 1",
                ",My puzzle,,,\n,2,,,4\n,,1,,\n,,,4,\n,3,,,1",
                ",,,,,\n,,2,,,4\n,,,1,,\n,,,,4,\n,,3,,,1",
                "Givens,,,\n2,,,4\n,1,,\n,,4,\n3,,,1",
                "Symbols (1, 2, 3, 4) :(\n2 . . 4\n. 1 . .\n. . 4 .\n3 . . 1",
                "\\[ L = \\begin{pmatrix} 2 & \\cdot & \\cdot & 4 \\\\ \\cdot & 1 & \\cdot & \\cdot \\\\ \\cdot & \\cdot & 4 & \\cdot \\\\ 3 & \\cdot & \\cdot & 1 \\end{pmatrix} \\]",
                "\\begin{tabular}{c|*{4}{c}} % a & b \\\\\n$\\circ$ & 1 & 2 & 3 & 4 \\\\ \\hline\n1 & \\textbf{2} & & & $4$ \\\\[2pt]\n2 & & 1 & & \\\\\n3 & & & 4 & \\\\\n4 & 3 & ~ & \\phantom{0} & 1\n\\end{tabular}",
                "Game ID: 4de:2,0,0,4,0,1,0,0,0,0,4,0,3,0,0,1,",
                "https://example.org/unequal.html#4:2%2C0%2C0%2C4%2C0%2C1%2C0%2C0%2C0%2C0%2C4%2C0%2C3%2C0%2C0%2C1%2C"
            })
    void readsTheSameSquareFromEachTool(String text) {
        assertThat(read(text, Layout.DETECT)).containsExactly(SQUARE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 . . 4\n. 1 . .\n. . 4 .\n3 . . 1\n1 . . 3\n. 4 . .\n. . 3 .\n2 . . 4",
                "Grid 01\n2004\n0100\n0040\n3001\nGrid 02\n1003\n0400\n0030\n2004",
                "# first\n2 . . 4\n. 1 . .\n. . 4 .\n3 . . 1\n# second\n1 . . 3\n. 4 . .\n. . 3 .\n2 . . 4",
                "2 . . 4\n. 1 . .\n. . 4 .\n3 . . 1\n-------\n1 . . 3\n. 4 . .\n. . 3 .\n2 . . 4",
                "2,,,4\n,1,,\n,,4,\n3,,,1\n,,,\n1,,,3\n,4,,\n,,3,\n2,,,4",
                "My list\n2,0,0,4,0,1,0,0,0,0,4,0,3,0,0,1\n1,0,0,3,0,4,0,0,0,0,3,0,2,0,0,4",
                "Puzzle 1\n2..4.1....4.3..1\n\nPuzzle 2\n1..3.4....3.2..4",
                "4:2,0,0,4,0,1,0,0,0,0,4,0,3,0,0,1,\n4:1,0,0,3,0,4,0,0,0,0,3,0,2,0,0,4,",
                "order 4\n1 -1 -1 3\n-1 0 -1 -1\n-1 -1 3 -1\n2 -1 -1 0\norder 4\n0 -1 -1 2\n-1 3 -1 -1\n-1 -1 2 -1\n1 -1 -1 3",
                "[[[2 0 0 4]\n[0 1 0 0]\n[0 0 4 0]\n[3 0 0 1]]\n\n[[1 0 0 3]\n[0 4 0 0]\n[0 0 3 0]\n[2 0 0 4]]]",
                "A = [2 0 0 4; 0 1 0 0; 0 0 4 0; 3 0 0 1];\nA = [1 0 0 3; 0 4 0 0; 0 0 3 0; 2 0 0 4];",
                "\\begin{matrix}2&.&.&4\\\\.&1&.&.\\\\.&.&4&.\\\\3&.&.&1\\end{matrix}\n\\begin{matrix}1&.&.&3\\\\.&4&.&.\\\\.&.&3&.\\\\2&.&.&4\\end{matrix}",
                "kind;givens;solution\nlogic;\"[[2,0,0,4],[0,1,0,0],[0,0,4,0],[3,0,0,1]]\";\"[[1,2],[2,1]]\"\nlogic;\"[[1,0,0,3],[0,4,0,0],[0,0,3,0],[2,0,0,4]]\";\"[[1,2],[2,1]]\""
            })
    void readsSeveralSquares(String text) {
        assertThat(read(text, Layout.DETECT)).containsExactly(SQUARE, SECOND);
    }

    @Test
    void theSquaresOfAFileMayDifferInOrder() {
        for (String text : List.of("a..\n...\n..b\n\na...\n....\n....\n...b", "1.......2\n1..............2")) {
            assertThat(read(text, Layout.DETECT)).extracting(Square::order).containsExactly(3, 4);
        }
    }

    static Stream<Arguments> doubts() {
        return Stream.of(
                arguments(",,,,\n,2,,,4\n,,1,,\n,,,4,\n,3,,,1", Layout.TRIMMED, 4, 5),
                arguments("2,,,4,\n,1,,,\n,,4,,\n3,,,1,\n,,,,", Layout.TRIMMED, 4, 5),
                arguments(",1,2,3\n1,,,\n2,3,,\n3,,,", Layout.TRIMMED, 3, 4),
                arguments("1........\n".repeat(9), Layout.LINES, 3, 9));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void asksWhichCellsMakeTheSquare(String text, Layout other, int otherOrder, int wholeOrder) {
        assertThatThrownBy(() -> read(text, Layout.DETECT))
                .isInstanceOfSatisfying(
                        FormatException.class,
                        question -> assertThat(question.layouts()).containsExactly(other, Layout.WHOLE));
        assertThat(read(text, other)).extracting(Square::order).containsOnly(otherOrder);
        assertThat(read(text, Layout.WHOLE)).extracting(Square::order).containsExactly(wholeOrder);
    }

    @ParameterizedTest
    @ValueSource(strings = {".,,,,\n,2,,,4\n,,1,,\n,,,4,\n,3,,,1", ",,,,\n,2,,,4\n,,1,,\n,,,5,\n,3,,,1"})
    void aDotOrTheLastSymbolShowsThatTheFirstRowAndColumnAreCells(String text) {
        for (Layout layout : Layout.values()) {
            assertThat(read(text, layout)).extracting(Square::order).containsExactly(5);
        }
    }

    @Test
    void aSparseSquareWithADuplicateIsNotAListOfSmallOnes() {
        assertThat(read("1...1....\n" + ".........\n".repeat(8), Layout.DETECT))
                .extracting(Square::order)
                .containsExactly(9);
    }

    @Test
    void aTitleWithAColonDoesNotMakeTheFirstRowASquare() {
        assertThat(read("Puzzle:\n" + "[1 0 0 0 0 0 0 0 0]\n" + "[0 0 0 0 0 0 0 0 0]\n".repeat(8), Layout.DETECT))
                .extracting(Square::order)
                .containsExactly(9);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("3x3:a2b4_1c7d9e", "this looks like a sudoku id"),
                arguments("4:2,0R,0,4,0,1,0,0,0,0,4,0U,3,0,0,1,", "has inequality signs"),
                arguments("4a:2,0,0,4,0,1,0,0,0,0,4,0,3,0,0,1,", "Adjacent"),
                arguments("4:_a_3b_a4,a5m6s1d2", "Keen"),
                arguments("4:2/1/3/2/2/3/1/2/2/1/2/3/2/3/1/2", "Towers"),
                arguments("4de#123456789012345", "random seed"),
                arguments("4:2,0,0,4,", "lists 16 cells, but this has 4"),
                arguments("5.02E+35", "Line 1: Excel has turned this into 5.02E+35"),
                arguments("2..4.1....4.3..1\n1,00304E+15", "Line 2: Excel has turned this into 1,00304E+15"),
                arguments("[[1 2 3 ... 4 5 6]\n [2 3 1 ... 5 6 4]\n ...\n [3 1 2 ... 6 4 5]]", "left cells out"),
                arguments("int: N;\nconstraint forall(i in 1..N)(true);", "constraint model"),
                arguments("1 < . .\n. . .\n. . 2", "futoshiki"),
                arguments(",V1,V2,V3\n1,2,,\n2,,1,\n3,,,4\n4,3,,", "4 rows of 3 cells"),
                arguments("%PDF-1.4", "PDF"),
                arguments("A = [1 2 3\n2 3\n3 1 2]", "Line 2: row 2 has 2 cells"),
                arguments("a = [[1, 0], [0, 0]]\nb = [[1, 0], [0", "Line 2: a bracket here has no partner"),
                arguments("a = [[1, 0], [0, 0], 2]", "stands outside the rows"),
                arguments("x = [|\n1, 0 |\n0, 7 |];", "Line 3: \"7\" in row 2, column 2"),
                arguments("\\begin{array}{cc}\n1 & . \\\\\n. & 7\n\\end{array}", "Line 3: \"7\" in row 2, column 2"),
                arguments("\\begin{array}{cc} 1 & . \\\\ . & 1", "has no \\end"),
                arguments("1 . .\n. . .\n. . 2\n\n1 . .\n. .\n. . 2", "Line 6: this row has 2 cells"),
                arguments("2..4.1....4.3..1\n1..3.4....3.2..4\n1..3.4....3.2..", "Line 3: this row has 15 cells"),
                arguments("1 2 3\n2 3 1\n3 1 2\n3 1 2", "4 rows of 3 cells"),
                arguments("givens\n\"1 .\n. .\"\n\"1 .\n. 7\"", "Line 4: \"7\""));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void namesWhatItRefuses(String text, String message) {
        assertThatThrownBy(() -> read(text, Layout.DETECT))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }

    private static List<Square> read(String text, Layout layout) {
        return SquareReader.readAll(text.getBytes(UTF_8), Zero.DETECT, layout).stream()
                .map(SquareFile::square)
                .toList();
    }
}
