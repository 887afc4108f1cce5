package io.quasigrid.cli;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.question.QuestionGenerator;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        description = "Makes puzzles of exactly the difficulty asked. One seed gives one output, whatever the threads.",
        sortOptions = false,
        sortSynopsis = false,
        mixinStandardHelpOptions = true,
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {"0:done", "2:bad input, or a combination that cannot be made"})
final class GenerateCommand implements Callable<Integer> {
    private static final List<String> PUZZLE_OPTIONS =
            List.of("--kind", "--deep", "--symmetric", "--technique", "--pattern", "--holes", "--ratio");

    @Spec
    CommandSpec command;

    @Option(
            names = "--order",
            required = true,
            paramLabel = "N",
            description = "4 to 16 for logic puzzles, 8 to 100 for open ones, 4 to 7 for questions.")
    int order;

    @Option(names = "--kind", paramLabel = "logic|open", description = "Default: logic, or open if holes are chosen.")
    @Nullable
    Kind kind;

    @Option(
            names = "--difficulty",
            paramLabel = "LEVEL",
            description = "easy, medium, hard or expert. Default: easy, or the technique's own.")
    @Nullable
    Difficulty difficulty;

    @Option(names = "--count", paramLabel = "K", description = "How many puzzles. Default: 1.")
    int count = 1;

    @Option(
            names = "--question",
            description = "Make questions that ask for one cell, as admission and hiring tests do, and not puzzles.")
    boolean question;

    @Option(
            names = "--deep",
            description = "Search for puzzles with several walls and low guess odds, and print those measures."
                    + " Orders 6 to 16 for logic puzzles, 8 to 16 for open ones.")
    boolean deep;

    @Option(names = "--symmetric", description = "Logic: givens that look the same after half a turn.")
    boolean symmetric;

    @Option(
            names = "--technique",
            paramLabel = "NAME",
            description = "Logic: a technique that the solve must use, such as x-wing.")
    @Nullable
    String technique;

    @Option(
            names = "--pattern",
            paramLabel = "balanced|random",
            description = "Open: how holes are spread. Default: balanced.")
    @Nullable
    HolePattern pattern;

    @Option(names = "--holes", paramLabel = "H", description = "Open: this many holes, instead of a difficulty.")
    @Nullable
    Integer holes;

    @Option(names = "--ratio", paramLabel = "R", description = "Open: R * N^1.55 holes, instead of a difficulty.")
    @Nullable
    Double ratio;

    @Option(names = "--seed", paramLabel = "N", description = "Default: a random one.")
    long seed = ThreadLocalRandom.current().nextLong();

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
    int threads = OrderedJobs.usualThreads();

    @Option(names = "--solutions", description = "Print a solution with each puzzle.")
    boolean solutions;

    @Option(names = "--json", description = "Print a JSON line for each puzzle.")
    boolean json;

    @Override
    public Integer call() throws InterruptedException {
        if (question) {
            return makeQuestions();
        }
        PuzzleSpec spec = spec();
        OrderedJobs jobs = jobs();
        spec.refusal().ifPresent(sentence -> require(false, sentence));
        jobs.run(count, index -> printed(Generator.generate(spec, Generator.seedAt(seed, index))), this::print);
        return 0;
    }

    private int makeQuestions() throws InterruptedException {
        for (String option : PUZZLE_OPTIONS) {
            require(
                    !command.commandLine().getParseResult().hasMatchedOption(option),
                    option + " is for puzzles, and does not go with --question.");
        }
        Difficulty level = difficulty == null ? Difficulty.EASY : difficulty;
        QuestionGenerator.refusal(order, level).ifPresent(sentence -> require(false, sentence));
        QuestionSeries series = new QuestionSeries(order, level, seed);
        series.run(count, jobs(), printout -> print(json ? printout.json() : printout.grid(solutions)));
        if (series.repeats() > 0) {
            command.commandLine()
                    .getErr()
                    .println("Order " + order + " has few " + level + " questions. Rearrangements of earlier ones: "
                            + series.repeats() + " of " + count + ".");
        }
        return 0;
    }

    private OrderedJobs jobs() {
        require(count >= 1, "--count must be at least 1, not " + count + ".");
        return new OrderedJobs(threads, command.commandLine());
    }

    /** Flushes, and answers false once the reader has gone, as with {@code | head}. */
    private boolean print(String text) {
        PrintWriter out = command.commandLine().getOut();
        out.print(text);
        return !out.checkError();
    }

    private String printed(GradedPuzzle puzzle) {
        Depth depth = deep ? puzzle.measureDepth() : null;
        return json ? PuzzlePrintout.json(puzzle, depth, solutions) : PuzzlePrintout.text(puzzle, depth, solutions);
    }

    private PuzzleSpec spec() {
        int choices = (difficulty == null ? 0 : 1) + (holes == null ? 0 : 1) + (ratio == null ? 0 : 1);
        require(choices <= 1, "Give only one of --difficulty, --holes and --ratio.");
        require(ratio == null || ratio > 0, "--ratio must be above 0, not " + ratio + ".");
        Technique required = technique == null ? null : techniqueNamed(technique);
        Kind implied = holes != null || ratio != null || pattern != null ? Kind.OPEN : Kind.LOGIC;
        Difficulty usual = required == null ? Difficulty.EASY : required.difficulty();
        PuzzleSpec spec = new PuzzleSpec(kind == null ? implied : kind, order, difficulty == null ? usual : difficulty)
                .withSymmetry(symmetric ? Symmetry.ROTATIONAL : Symmetry.NONE)
                .withPattern(pattern == null ? HolePattern.BALANCED : pattern)
                .requiring(required)
                .withDeep(deep);
        if (holes != null) {
            return spec.withHoles(holes);
        }
        return ratio == null ? spec : spec.withRatio(ratio);
    }

    private Technique techniqueNamed(String slug) {
        return Technique.ofSlug(slug)
                .orElseThrow(() -> new ParameterException(
                        command.commandLine(),
                        "--technique must be one of " + Arrays.toString(Technique.values()) + ", not '" + slug + "'."));
    }

    private void require(boolean condition, String sentence) {
        if (!condition) {
            throw new ParameterException(command.commandLine(), sentence);
        }
    }
}
