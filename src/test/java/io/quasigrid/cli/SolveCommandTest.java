package io.quasigrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.SampleInputs;
import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.square.Squares;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands {@code solve} and {@code bench}. */
class SolveCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void printsTheCompletionInTheInputsSymbols() throws IOException {
        assertThat(run("solve", "--unique", file("letters", "ab.\n...\n..b"))).isZero();
        assertThat(out).hasToString("a b c\nb c a\nc a b\n");
        assertThat(err.toString()).contains("completed after", "It is the only completion.");
    }

    @Test
    void aSmallSquareGetsTheSameCompletionAsOnOneThread() throws IOException {
        String open = file("open", "1 . . . .\n" + ". . . . .\n".repeat(4));
        run("solve", "--threads", "1", open);
        String once = out.toString();
        IntStream.range(0, 50).forEach(again -> run("solve", open));
        assertThat(out).hasToString(once.repeat(51));
    }

    @Test
    void progressIsErasedBeforeOtherOutputAndAtTheEnd() {
        ProgressLine line = new ProgressLine(new PrintWriter(err), () -> "1 of 2");
        line.update();
        line.erasedFor(() -> err.append("result\n") != null);
        line.update();
        line.close();
        line.update();
        assertThat(err.toString()).matches("\\d+ s: 1 of 2\r {11,}\rresult\n\\d+ s: 1 of 2\r {11,}\r");
    }

    @Test
    void writesAJsonLineAFileAndExitsWithTheHighestCode() throws IOException {
        String good = file("good.pls", "order 2\n0 -1\n-1 -1");
        String impossible = file("impossible.pls", "order 2\n0 0\n-1 -1");
        assertThat(run("solve", "--json", good, impossible)).isEqualTo(1);
        assertThat(run("solve", "--json", folder.resolve("missing").toString(), good))
                .isEqualTo(2);
        String hard = file(
                "hard", Generator.withHoles(50, 750, HolePattern.BALANCED, 1).toString());
        assertThat(run("solve", "--json", "--time-limit", "0.01", hard, impossible))
                .isEqualTo(3);

        List<JsonNode> lines = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(out.toString())
                .readAll();
        assertThat(lines)
                .extracting(line -> line.get("status").asText())
                .containsExactly("completed", "impossible", "error", "completed", "unknown", "impossible");
        assertThat(lines.get(0).get("grid")).hasToString("[[1,2],[2,1]]");
        assertThat(lines.get(1).get("reason").asText()).isEqualTo("Row 1 holds 0 twice.");
        assertThat(lines).allMatch(line -> line.has("file") && line.has("millis") && line.has("iterations"));
    }

    @Test
    void asksWhatZeroMeans() throws IOException {
        String doubtful = file("zero", "0 1\n1 0");
        assertThat(run("solve", doubtful)).isEqualTo(2);
        assertThat(err.toString()).contains("Line 1: 0 could be a blank or a symbol", "--zero blank");
        assertThat(run("solve", "--zero", "blank", doubtful)).isZero();
        assertThat(out).hasToString("2 1\n1 2\n");
    }

    @Test
    void saysHowItReadTheFileOrWhyItCannot() {
        String folder = "src/test/resources/inputs/";
        String reading = "Read as 5×5 from A1:E5, 6 givens.";

        assertThat(run("solve", folder + "bordered-5x5-empty-last-row.xlsx")).isZero();
        assertThat(err.toString()).contains(reading);
        assertThat(out.toString()).matches("([1-5]( [1-5]){4}\n){5}");
        assertThat(run("solve", "--json", folder + "bordered-5x5-empty-last-row.xlsx"))
                .isZero();
        assertThat(out.toString()).contains("\"reading\":\"" + reading);
        SampleInputs.REFUSED.forEach((name, reason) -> {
            assertThat(run("solve", folder + name)).isEqualTo(2);
            assertThat(err.toString()).contains(reason);
        });
    }

    @ParameterizedTest
    @MethodSource("io.quasigrid.engine.format.SampleInputs#all")
    void completesEverySampleInput(SampleInputs.Input input) throws IOException {
        if (input.layout() != Layout.DETECT) {
            assertThat(run("solve", input.path().toString())).isEqualTo(2);
            assertThat(err.toString()).contains("--layout " + input.layout(), "--layout whole");
        }
        assertThat(run(
                        "solve",
                        "--json",
                        "--layout",
                        input.layout().toString(),
                        input.path().toString()))
                .isZero();

        List<String> lines = out.toString().lines().toList();
        assertThat(lines).hasSameSizeAs(input.squares());
        ObjectMapper json = new ObjectMapper();
        for (int index = 0; index < lines.size(); index++) {
            int[][] grid = json.treeToValue(json.readTree(lines.get(index)).get("grid"), int[][].class);
            assertThat(Square.fromRows(grid).completes(input.squares().get(index)))
                    .isTrue();
        }
    }

    @Test
    void writesMiniZincAndLatex() throws IOException {
        String file = file("letters", "a.\n..");
        run("solve", "--format", "minizinc", file);
        run("solve", "--format", "latex", file);
        assertThat(out).hasToString("""
                N = 2;
                start = [|
                  1, 2 |
                  2, 1 |];
                \\begin{array}{|c|c|}
                \\hline
                a & b \\\\ \\hline
                b & a \\\\ \\hline
                \\end{array}
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "solve x --threads 0, --threads must be from 1 to 64",
        "solve x --time-limit NaN, --time-limit must be above 0",
        "solve x --alpha 0.5, need --solver published",
        "solve x --solver published --accu 0, --accu must be at least 1",
        "bench --family 500-70, --family takes an order from 8 to 100",
        "bench --family 8-99-impossible, Random moves made no impossible board",
        "bench --seeds 0, --seeds must be from 1",
        "bench nowhere, nowhere: There is no such file."
    })
    void refusesBadOptions(String arguments, String message) {
        assertThat(run(arguments.split(" ", -1))).isEqualTo(2);
        assertThat(err.toString()).contains(message);
    }

    @Test
    void benchComparesSolversOnAFolderAndAFamily() throws IOException {
        file("README.md", "Not a square.");
        file("possible", "1 . .\n. . .\n. . .");
        file("impossible", "1 .\n. 2");
        Path csv = folder.resolve(".results.csv");
        String options = "--family 8-40 --instances 1 --seeds 2 --threads 1,2 --solvers tuned,no-restart --csv";
        List<String> arguments = new ArrayList<>(List.of("bench", folder.toString()));
        arguments.addAll(List.of(options.split(" ", -1)));
        arguments.add(csv.toString());

        assertThat(run(arguments.toArray(String[]::new))).isZero();
        assertThat(out.toString()).containsPattern("no-restart +2 +4 of 4 ").contains("QWH-8-40");
        assertThat(Files.readAllLines(csv))
                .hasSize(9)
                .startsWith(String.join(",", BenchTally.CSV_HEADER))
                .anyMatch(row -> row.startsWith("QWH-8-40,tuned,2,2,2,"));
    }

    @Test
    void anUnsolvedRunCountsTowardsTheTimeAndRanksLast() {
        BenchTally tally = new BenchTally(SolverChoice.TUNED, new Limits(Duration.ofSeconds(7), 1), 1);
        tally.add(0, new Answer.Unknown(70), 7);
        tally.add(0, new Answer.Completed(Square.empty(1), 10), 1);
        tally.add(0, new Answer.Completed(Square.empty(1), 20), 2);
        assertThat(tally.csvRow("set", tally))
                .containsExactly("set", SolverChoice.TUNED, 1, 2, 3, "5.000000", "2.000000", "10", 0, "1.000", "", "");
    }

    @Test
    void theIntervalOfARatioSpansWhatTheInstancesAllow() {
        Limits limits = new Limits(Duration.ofSeconds(9), 1);
        BenchTally first = new BenchTally(SolverChoice.TUNED, limits, 2);
        BenchTally second = new BenchTally(SolverChoice.PUBLISHED, limits, 2);
        Answer solved = new Answer.Completed(Square.empty(1), 0);
        first.add(0, solved, 1);
        first.add(1, solved, 1);
        second.add(0, solved, 2);
        second.add(1, solved, 8);
        assertThat(second.tableRow(first)).endsWith("5.00 (2.00 to 8.00)");
    }

    @Test
    void benchGeneratesImpossibleBoardsThatOnlyASearchRefutes() {
        String arguments = "bench --family 18-58-balanced-impossible --seeds 1 --solvers tuned,clause-learning,choco";
        assertThat(run(arguments.split(" ", -1))).isZero();
        assertThat(out.toString().lines().filter(row -> row.matches(".* 3 of 3 +3 .*")))
                .hasSize(3);

        Square board = BenchFamily.parse("18-58-balanced-impossible", Main.commandLine())
                .board(1)
                .orElseThrow();
        assertThat(Completer.srls(board, Budget.ofIterations(100), 1)).isInstanceOf(Answer.Unknown.class);
    }

    @Test
    void theSatEncodingHasAVariableForEachCandidate() throws IOException {
        Cnf cnf = new Cnf(Squares.parse("1 .\n. ."));
        cnf.write(new PrintWriter(out, true));
        assertThat(out.toString()).startsWith("p cnf 4 12\n").hasLineCount(13).contains("\n3 4 0\n-4 -3 0\n");
        assertThat(cnf.squareOf(IntStream.of(1, 2, 3, -4))).isEqualTo(Squares.parse("1 2\n2 1"));
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private int run(String... arguments) {
        return Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }
}
