package io.quasigrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quasigrid.engine.format.SquareReader;
import io.quasigrid.engine.format.Zero;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GameCommandsTest {
    private static final String BLANKS = "\"givens\":[[0,0,0,0],[0,0,0,0],[0,0,0,0],[0,0,0,0]]";

    @TempDir
    Path folder;

    private StringWriter out = new StringWriter();
    private StringWriter err = new StringWriter();

    @ParameterizedTest
    @ValueSource(strings = {"sudoku", "calcudoku", "futoshiki"})
    void whatIsGeneratedIsTheSameOnAnyThreadsAndIsSolvedAndGraded(String rules) throws IOException {
        String series =
                "generate --rules " + rules + " --difficulty medium --count 8 --seed 3 --json --solutions --threads ";
        run(series + 1);
        String alone = out.toString();
        run(series + 3);
        assertThat(out).hasToString(alone);
        JsonNode made = new ObjectMapper().readTree(alone);

        assertThat(run("solve --json --unique " + file(alone))).isZero();
        JsonNode solved = new ObjectMapper().readTree(out.toString());
        assertThat(solved.get("grid")).isEqualTo(made.get("solution"));
        assertThat(solved.get("uniqueness").asText()).isEqualTo("unique");

        assertThat(run("grade --json " + file(alone))).isZero();
        assertThat(out.toString().lines())
                .hasSize(8)
                .allMatch(line -> line.contains(
                        "\"rules\":\"" + rules + "\",\"uniqueness\":\"unique\",\"difficulty\":\"medium\""))
                .allMatch(line -> line.matches(".*\"seconds\":[1-9]\\d+,\"walls\":[1-9].*"));
    }

    @Test
    void aSudokuHasSeveralSolutionsUntilItsRulesAreNamed() throws IOException {
        run("generate --rules sudoku --difficulty medium --seed 1 --format line");
        String line = file(out.toString().replace('.', '0'));

        run("grade --json " + line);
        assertThat(out.toString()).contains("\"uniqueness\":\"several\",\"difficulty\":null");
        run("grade --rules sudoku " + line);
        assertThat(out.toString()).contains("sudoku 1: medium, about ");
    }

    @Test
    void theFormsOfOtherSudokuProgramsGiveTheSamePuzzle() throws IOException {
        run("generate --rules sudoku --seed 1 --format line");
        String line = out.toString().strip();
        String framed =
                line.replaceAll("(...)(...)(...)", "|$1|$2|$3|\n").replaceAll("((?:.*\n){3})", "$1*---+---+---*\n");
        run("solve --rules sudoku " + file(line));
        String solution = out.toString();

        for (String form : List.of(
                line + " ED=2.3/1.2/1.2",
                "0000183b305c " + line.replace('.', '0') + "  1.2",
                "puzzle,solution\n" + line + "," + solution.replaceAll("\\s", ""),
                "*-----------*\n" + framed,
                framed.replace('.', 'X'))) {
            assertThat(run("solve --rules sudoku " + file(form))).as(form).isZero();
            assertThat(out).hasToString(solution);
        }
        assertThat(run("solve --rules sudoku " + file(line + " 2.3\n" + line.substring(1) + " 2.3")))
                .isEqualTo(2);
    }

    @Test
    void cagesWithTooManyFillingsAreRefused() throws IOException {
        String cage = "{'op':'+','target':35,'cells':[[1,1],[1,2],[2,2],[2,3],[3,3],[3,4],[4,4]]}";
        assertThat(run("grade "
                        + file("{'rules':'calcudoku','givens':" + Arrays.deepToString(new int[9][9])
                                + ",'clues':{'cages':[" + cage + "]}}")))
                .isEqualTo(2);
        assertThat(err.toString()).contains("more than 100000 ways");
    }

    @Test
    void givensThatBreakABoxAreImpossible() throws IOException {
        assertThat(run("solve --rules sudoku " + file("1...\n.1..\n....\n....")))
                .isEqualTo(1);
        assertThat(err.toString()).contains("The givens break box 1.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        futoshiki | {"less":[[1,1,2,2]]}           | between row 1, column 1 and row 2, column 2, which do not touch
        futoshiki | {"less":[[1,1,1,2],[1,2,1,1]]} | two signs between
        futoshiki | {"less":[[1,4,1,5]]}           | sign 1 names a row or column that is not from 1 to 4
        futoshiki | {"more":[]}                    | no field “more”
        sudoku    | {"boxRows":2,"boxCols":3}      | boxes of 2 by 3 cells do not fit order 4
        calcudoku | {"cages":[]}                   | row 1, column 1 is in no cage
        calcudoku | {"cages":[{"op":"=","target":1,"cells":[[1,1]]},{"op":"+","target":3,"cells":[[1,1],[1,2]]}]} | row 1, column 1 is in two cages
        calcudoku | {"cages":[{"op":"-","target":1,"cells":[[1,1],[1,2],[1,3]]}]} | needs exactly 2 cells
        calcudoku | {"cages":[{"op":"+","target":3,"cells":[[1,1],[1,3]]}]}       | do not all touch
        calcudoku | {"cages":[{"op":"*","target":7,"cells":[[1,1],[1,2]]}]}       | no numbers can make 7×
        killer    | {}                             | no game called “killer”
        """)
    void badCluesAreNamed(String rules, String clues, String reason) throws IOException {
        assertThat(run("solve " + file("{\"rules\":\"" + rules + "\"," + BLANKS + ",\"clues\":" + clues + "}")))
                .isEqualTo(2);
        assertThat(err.toString()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        3x3x:a1b2c3d4         | variant of Sudoku
        3x3:a1b2c3d4          | cut short or damaged
        4:_a_3b_a4,a5m6s1d2   | cut short or damaged
        4a:0R,0,0,0,0,0       | variant of Futoshiki
        12:0R,0,0,0,0,0       | not 12
        """)
    void badIdsAreNamed(String id, String reason) throws IOException {
        assertThat(run("grade " + file(id))).isEqualTo(2);
        assertThat(err.toString()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --rules sudoku --order 7                   | in order 4, 6, 8 or 9, not 7
        --rules sudoku --order 4 --difficulty hard | not 4
        --rules calcudoku --format line            | cannot hold the clues
        --rules futoshiki --holes 9                | is for plain squares
        --difficulty hard                          | Missing required option
        """)
    void whatCannotBeMadeIsRefused(String options, String reason) {
        assertThat(run("generate " + options)).isEqualTo(2);
        assertThat(err.toString()).contains(reason);
    }

    @Test
    void theReaderOfPlainSquaresNeverDropsClues() {
        byte[] json = ("{\"rules\":\"sudoku\"," + BLANKS + "}").getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> SquareReader.readAll(json, Zero.DETECT)).hasMessageContaining("this is a Sudoku");
    }

    private String file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "puzzle", ".txt"), text)
                .toString();
    }

    private int run(String arguments) {
        out = new StringWriter();
        err = new StringWriter();
        return Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments.split(" ", -1));
    }
}
