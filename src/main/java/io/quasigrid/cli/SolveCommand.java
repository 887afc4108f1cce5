package io.quasigrid.cli;

import io.quasigrid.engine.format.Format;
import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.format.SquareWriter;
import io.quasigrid.engine.game.solve.ExactSearch;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.solve.SrlsSettings;
import io.quasigrid.engine.solve.Uniqueness;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = {
            "Completes partial Latin squares, sudokus, Calcudokus and Futoshikis, or proves that it cannot be done.",
            "Reads grids, CSV, .xlsx, .ods, JSON, lsencode .pls, lists of cells, DIMACS .col, MiniZinc, Essence, LaTeX,"
                    + " Tatham's ids and matrices in most languages, up to order 100 and 32 MB."
        },
        sortOptions = false,
        sortSynopsis = false,
        mixinStandardHelpOptions = true,
        exitCodeListHeading = "Exit codes (the highest of several):%n",
        exitCodeList = {"0:completed", "1:impossible", "2:bad input", "3:unknown, as time ran out"})
final class SolveCommand implements Callable<Integer> {
    /** Up to this order a search takes milliseconds, and a race between threads would only make its result vary. */
    private static final int LARGEST_ORDER_FOR_ONE_THREAD = 16;

    @Spec
    CommandSpec command;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A file of squares, or - for standard input.")
    List<String> files;

    @Option(names = "--seed", paramLabel = "N", description = "One seed on one thread repeats exactly. Default: 1.")
    long seed = 1;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each square. Default: 60.")
    double timeLimit = 60;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Independent searches. Default: one for each processor, or 1 up to order 16 or with a seed.")
    @Nullable
    Integer threads;

    @Option(names = "--unique", description = "Also look for a second completion, within the same time limit.")
    boolean unique;

    @Mixin
    ReadingOptions reading;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "Print completions as grid, csv, json, pls, triples, dimacs, minizinc or latex. Default: grid.")
    Format format = Format.GRID;

    @Option(names = "--json", description = "Print a JSON line for each square.")
    boolean json;

    @Option(names = "--solver", paramLabel = "NAME", description = "${COMPLETION-CANDIDATES}. Default: tuned.")
    SolverChoice solver = SolverChoice.TUNED;

    @Mixin
    SrlsOptions srlsOptions;

    @Override
    public Integer call() {
        solver.requireAvailable(command.commandLine());
        SrlsSettings settings = srlsOptions.settings(command.commandLine());
        if (!solver.isSrls() && srlsOptions.areChanged()) {
            throw new ParameterException(command.commandLine(), "The SRLS options need --solver published.");
        }
        Limits limits = Limits.checked(timeLimit, threadCount(), command.commandLine());
        int exitCode = 0;
        for (String file : files) {
            exitCode = Math.max(exitCode, solveFile(file, settings, limits));
        }
        return exitCode;
    }

    private int threadCount() {
        if (threads != null) {
            return threads;
        }
        return command.commandLine().getParseResult().hasMatchedOption("--seed") ? 1 : OrderedJobs.usualThreads();
    }

    private int solveFile(String file, SrlsSettings settings, Limits limits) {
        List<SquareFile> squares;
        try {
            squares = reading.read(file);
        } catch (SquareFiles.UnreadableException unreadable) {
            command.commandLine().getErr().println(file + ": " + unreadable.reason());
            if (json) {
                print(SolveReport.errorJson(file, unreadable.reason()));
            }
            return SolveReport.BAD_INPUT;
        }
        int exitCode = 0;
        for (int index = 0; index < squares.size(); index++) {
            SquareFile input = squares.get(index);
            Integer number = squares.size() == 1 ? null : index + 1;
            boolean oneThread = threads == null && input.square().order() <= LARGEST_ORDER_FOR_ONE_THREAD;
            SolveReport report;
            try (ProgressLine unused =
                    ProgressLine.start(command.commandLine(), () -> "solving " + SolveReport.name(file, number))) {
                report = solve(file, number, input, settings, oneThread ? new Limits(limits.time(), 1) : limits);
            }
            show(report, files.size() + squares.size() > 2);
            exitCode = Math.max(exitCode, report.exitCode());
        }
        return exitCode;
    }

    private SolveReport solve(
            String file, @Nullable Integer number, SquareFile input, SrlsSettings settings, Limits limits) {
        long started = System.nanoTime();
        boolean plain = input.clues().isNone();
        if (!plain && solver != SolverChoice.TUNED) {
            throw new ParameterException(
                    command.commandLine(), "--solver is for plain squares, and " + file + " has clues.");
        }
        Answer answer = plain
                ? solver.run(input.square(), settings, limits, seed)
                : ExactSearch.complete(input.puzzle(), limits.budget());
        Duration taken = Duration.ofNanos(System.nanoTime() - started);
        Uniqueness uniqueness = null;
        if (unique && answer instanceof Answer.Completed completed) {
            Budget rest = limits.budget().withTime(limits.time().minus(taken));
            uniqueness = plain
                    ? Completer.uniqueness(input.square(), completed.square(), rest, seed)
                    : ExactSearch.decide(input.puzzle(), rest).uniqueness();
        }
        return new SolveReport(file, number, input, answer, taken.toMillis(), uniqueness);
    }

    /** Standard output gets only completions, so that it can be saved or piped. Several get a heading each. */
    private void show(SolveReport report, boolean oneOfSeveral) {
        if (json) {
            print(report.json());
            return;
        }
        command.commandLine().getErr().println(report.summary());
        if (report.answer() instanceof Answer.Completed completed) {
            String comment = format == Format.MINIZINC || format == Format.LATEX ? "% " : "# ";
            String heading = oneOfSeveral && format != Format.JSON ? comment + report.name() + "\n" : "";
            print(heading + SquareWriter.write(report.input().with(completed.square()), format));
        }
    }

    private void print(String text) {
        PrintWriter out = command.commandLine().getOut();
        out.print(text);
        out.flush();
    }
}
