package io.quasigrid.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.solve.ExactSearch;
import io.quasigrid.engine.game.solve.GameGrade;
import io.quasigrid.engine.game.solve.GameGrader;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.solve.Uniqueness;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "grade",
        description = "Says how hard puzzles of any game are, and how long each should take a person.",
        sortOptions = false,
        sortSynopsis = false,
        mixinStandardHelpOptions = true,
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {"0:every file was read", "2:bad input"})
final class GradeCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A file of puzzles, or - for standard input.")
    List<String> files;

    @Mixin
    ReadingOptions reading;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For deciding each puzzle's uniqueness. Default: 60.")
    double timeLimit = 60;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
    int threads = OrderedJobs.usualThreads();

    @Option(names = "--json", description = "Print a JSON line for each puzzle.")
    boolean json;

    @Override
    public Integer call() throws InterruptedException {
        Budget budget = Limits.checked(timeLimit, 1, command.commandLine()).budget();
        OrderedJobs jobs = new OrderedJobs(threads, command.commandLine());
        int exitCode = 0;
        for (String file : files) {
            try {
                List<SquareFile> puzzles = reading.read(file);
                jobs.run(
                        puzzles.size(),
                        index -> report(file, index + 1, puzzles.get(index).puzzle(), budget),
                        this::print);
            } catch (SquareFiles.UnreadableException unreadable) {
                command.commandLine().getErr().println(file + ": " + unreadable.reason());
                print(json ? SolveReport.errorJson(file, unreadable.reason()) : "");
                exitCode = Main.BAD_INPUT;
            }
        }
        return exitCode;
    }

    private String report(String file, int number, CluedPuzzle puzzle, Budget budget) {
        Optional<GameGrade> grade = GameGrader.grade(puzzle);
        Uniqueness uniqueness = grade.isPresent() ? Uniqueness.UNIQUE : uniqueness(puzzle, budget);
        List<String> techniques = grade.stream()
                .flatMap(known -> known.techniques().stream())
                .map(NamedTechnique::slug)
                .toList();
        if (!json) {
            String verdict = grade.map(known -> String.format(
                            Locale.ROOT,
                            "%s, about %d min %d s; %s",
                            known.difficulty(),
                            known.seconds() / 60,
                            known.seconds() % 60,
                            String.join(", ", techniques)))
                    .orElse(
                            switch (uniqueness) {
                                case UNIQUE -> "one solution, which the techniques do not reach";
                                case SEVERAL -> "several solutions";
                                case NONE -> "no solution";
                                case UNKNOWN ->
                                    "the techniques do not solve it, and time ran out before its solutions were counted";
                            });
            return file + ", " + puzzle.game().name() + " " + number + ": " + verdict + ".\n";
        }
        ObjectNode line = JsonNodeFactory.instance
                .objectNode()
                .put("file", file)
                .put("number", number)
                .put("rules", puzzle.game().name())
                .put("uniqueness", uniqueness.toString())
                .put(
                        "difficulty",
                        grade.map(known -> known.difficulty().toString()).orElse(null));
        techniques.forEach(line.putArray("techniques")::add);
        line.put("seconds", grade.map(GameGrade::seconds).orElse(null));
        grade.filter(known -> known.difficulty() != Difficulty.EASY)
                .map(known -> GameGrader.depth(puzzle, known.solution()))
                .ifPresent(depth -> line.put("walls", depth.walls())
                        .put("guessOdds", Double.parseDouble(PuzzlePrintout.odds(depth.guessOdds()))));
        return line + "\n";
    }

    private static Uniqueness uniqueness(CluedPuzzle puzzle, Budget budget) {
        if (!puzzle.clues().isNone()) {
            return ExactSearch.decide(puzzle, budget).uniqueness();
        }
        Answer answer = Completer.complete(puzzle.givens(), budget, 1);
        if (answer instanceof Answer.Completed completed) {
            return Completer.uniqueness(puzzle.givens(), completed.square(), budget, 1);
        }
        return answer instanceof Answer.Impossible ? Uniqueness.NONE : Uniqueness.UNKNOWN;
    }

    private boolean print(String text) {
        PrintWriter out = command.commandLine().getOut();
        out.print(text);
        return !out.checkError();
    }
}
