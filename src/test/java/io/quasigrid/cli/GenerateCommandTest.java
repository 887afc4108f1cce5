package io.quasigrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quasigrid.engine.square.Square;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
    record Run(int exit, String out, String err) {}

    @ParameterizedTest
    @ValueSource(strings = {"--order 8 --difficulty medium", "--order 10 --kind open --difficulty expert"})
    void oneSeedGivesOneOutputWhateverTheThreads(String spec) {
        String series = "generate " + spec + " --count 60 --json --seed ";
        String alone = run(series + "7 --threads 1").out();

        assertThat(alone.lines()).hasSize(60).doesNotHaveDuplicates();
        assertThat(run(series + "7 --threads 3").out()).isEqualTo(alone);
        assertThat(run(series + "8").out().lines())
                .doesNotContainAnyElementsOf(alone.lines().toList());
    }

    @Test
    void aJsonLineHoldsThePuzzleAndItsGrade() throws IOException {
        ObjectMapper json = new ObjectMapper();
        JsonNode line = json.readTree(run("generate --order 9 --technique x-wing --solutions --json --seed 1")
                .out());
        Square givens = Square.fromRows(json.treeToValue(line.get("givens"), int[][].class));

        assertThat(line.get("order").asInt()).isEqualTo(9);
        assertThat(line.get("kind").asText()).isEqualTo("logic");
        assertThat(line.get("difficulty").asText()).isEqualTo("hard");
        assertThat(line.get("techniques")).extracting(JsonNode::asText).contains("x-wing");
        assertThat(Square.fromRows(json.treeToValue(line.get("solution"), int[][].class))
                        .completes(givens))
                .isTrue();
    }

    @Test
    void deepPuzzlesAreTheSameWhateverTheThreadsAndCarryTheirMeasures() throws IOException {
        String series = "generate --deep --order 10 --kind open --difficulty medium --count 3 --json --seed 7";
        String alone = run(series + " --threads 1").out();
        JsonNode line = new ObjectMapper().readTree(alone);

        assertThat(run(series + " --threads 3").out()).isEqualTo(alone);
        assertThat(line.get("walls").asInt()).isPositive();
        assertThat(line.get("guessOdds").asDouble()).isBetween(0.25, 0.5);
        assertThat(line.get("carefulOdds").asDouble()).isBetween(0.8, 1.0);
    }

    @Test
    void aRatioSetsTheHoles() {
        assertThat(run("generate --order 20 --ratio 1.5 --seed 1").out())
                .contains("open puzzle of order 20: 156 holes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            generate --order 5 --difficulty hard             | No hard logic puzzle of order 5
            generate --order 101 --kind open                 | orders 8 to 100, not 101
            generate --order 5 --deep                        | Deep logic puzzles come in orders 6 to 16
            generate --order 9 --count 0                     | --count must be at least 1
            generate --order 9 --threads 0                   | --threads must be from 1 to 64
            generate --order 9 --ratio NaN                   | --ratio must be above 0
            generate --order 9 --holes 82                    | from 1 to 81 holes
            generate --order 9 --holes 40 --difficulty hard  | only one of
            generate --order 9 --kind open --symmetric       | Only logic puzzles
            generate --order 9 --technique luck              | naked-single
            sweep --order 7                                  | orders 8 to 100, not 7
            sweep --order 8 --svg no/such/folder.svg         | a folder that exists
            """)
    void badInputExitsWithTwoAndNamesTheCause(String arguments, String cause) {
        Run run = run(arguments);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aSweepPrintsCsvAndWritesAPlot(@TempDir Path folder) {
        Path plot = folder.resolve("plot.svg");
        Run run = run("sweep --order 8 --count 3 --svg " + plot);
        assertThat(run.out().lines()).hasSize(22).first().asString().contains("ratio", "effort", "unique_share");
        assertThat(plot).content().contains("<polyline");
    }

    static Run run(String arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments.split(" ", -1));
        return new Run(exit, out.toString(), err.toString());
    }
}
