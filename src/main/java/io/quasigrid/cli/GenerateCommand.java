package io.quasigrid.cli;

import io.quasigrid.engine.format.PuzzleForm;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.generate.GameGenerator;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.game.generate.GeneratedPuzzle;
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
import io.quasigrid.engine.text.English;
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
    private static final List<String> PUZZLE_OPTIONS = List.of(
            "--rules", "--format", "--kind", "--deep", "--symmetric", "--technique", "--pattern", "--holes", "--ratio");
    private static final List<String> PLAIN_OPTIONS = List.of("--technique", "--pattern", "--holes", "--ratio");

    @Spec
    CommandSpec command;

    @Option(
            names = "--order",
            paramLabel = "N",
            description =
                    "4 to 16 for logic puzzles, 8 to 100 for open ones, 4 to 7 for questions. With --rules, 4 to 9, and"
                            + " by default the game's usual size.")
    int order;

    @Option(
            names = "--rules",
            paramLabel = "GAME",
            description = "latin, sudoku, calcudoku or futoshiki. Default: latin.")
    Game game = Games.LATIN;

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

    @Option(
            names = "--symmetric",
            negatable = true,
            description = "Logic: givens that look the same after half a turn. Sudokus have them by default.")
    @Nullable
    Boolean symmetric;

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

    @Option(
            names = "--format",
            paramLabel = "grid|line|id",
            description =
                    "With --rules: a grid or one line, which hold only givens and boxes, or Tatham's game id. Default: a grid if it can hold the puzzle.")
    @Nullable
    PuzzleForm form;

    @Option(names = "--json", description = "Print a JSON line for each puzzle.")
    boolean json;

    @Override
    public Integer call() throws InterruptedException {
        boolean plain = game.equals(Games.LATIN);
        require(isGiven("--order") || !plain, "Missing required option: '--order=N'");
        if (question) {
            return makeQuestions();
        }
        if (!plain) {
            return makeGamePuzzles();
        }
        require(form == null, "--format goes with --rules.");
        PuzzleSpec spec = spec();
        OrderedJobs jobs = jobs();
        spec.refusal().ifPresent(sentence -> require(false, sentence));
        jobs.run(count, index -> printed(Generator.generate(spec, Generator.seedAt(seed, index))), this::print);
        return 0;
    }

    private int makeGamePuzzles() throws InterruptedException {
        for (String option : PLAIN_OPTIONS) {
            require(
                    !isGiven(option),
                    option + " is for plain squares, and does not go with --rules " + game.name() + ".");
        }
        require(kind != Kind.OPEN, "Only plain squares come as open puzzles.");
        require(form == null || !json, "Give only one of --format and --json.");
        GameSpec spec = new GameSpec(
                game,
                isGiven("--order") ? order : game.usualOrder(),
                difficulty == null ? Difficulty.EASY : difficulty,
                symmetric == null ? game.usualSymmetry() : symmetric ? Symmetry.ROTATIONAL : Symmetry.NONE,
                deep);
        spec.refusal().ifPresent(reason -> require(false, English.paragraph(List.of(reason))));
        if (form != null) {
            require(
                    form.holds(GameGenerator.generate(spec, seed).puzzle()),
                    "--format " + form + " cannot hold the clues of this game.");
        }
        jobs().run(count, index -> printed(GameGenerator.generate(spec, Generator.seedAt(seed, index))), this::print);
        return 0;
    }

    private String printed(GeneratedPuzzle made) {
        Depth depth = deep ? made.measureDepth() : null;
        return json ? GamePrintout.json(made, depth, solutions) : GamePrintout.text(made, depth, form, solutions);
    }

    private boolean isGiven(String option) {
        return command.commandLine().getParseResult().hasMatchedOption(option);
    }

    private int makeQuestions() throws InterruptedException {
        for (String option : PUZZLE_OPTIONS) {
            require(!isGiven(option), option + " is for puzzles, and does not go with --question.");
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
                .withSymmetry(Boolean.TRUE.equals(symmetric) ? Symmetry.ROTATIONAL : Symmetry.NONE)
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
