package io.quasigrid.engine.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.engine.drill.Drill;
import io.quasigrid.engine.drill.Exercise;
import io.quasigrid.engine.drill.GameDrill;
import io.quasigrid.engine.format.ClueJson;
import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.PuzzleForm;
import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.format.SquareReader;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.game.generate.GameGenerator;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.game.generate.GeneratedPuzzle;
import io.quasigrid.engine.game.solve.ExactSearch;
import io.quasigrid.engine.game.solve.GameGrade;
import io.quasigrid.engine.game.solve.GameGrader;
import io.quasigrid.engine.game.solve.GameLesson;
import io.quasigrid.engine.game.solve.StepSolver;
import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.Grade;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.hint.Hint;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Uniqueness;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.English;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GamePropertiesTest {
    static Stream<Game> games() {
        return Games.withClues().stream();
    }

    static Stream<Arguments> offered() {
        return games().flatMap(game -> Arrays.stream(Difficulty.values())
                .flatMap(difficulty ->
                        game.orders(difficulty).stream().map(order -> Arguments.of(game.name(), order, difficulty))));
    }

    @ParameterizedTest
    @MethodSource("offered")
    void aPuzzleHasOneSolutionItsExactGradeAndOnlySoundSteps(String rules, int order, Difficulty difficulty) {
        for (int seed = 0; seed < 3; seed++) {
            GeneratedPuzzle made = GameGenerator.generate(new GameSpec(Games.named(rules), order, difficulty), seed);
            CluedPuzzle puzzle = made.puzzle();
            Square solution = made.solution();

            assertThat(ChocoOracle.solutions(puzzle)).containsExactly(solution);
            assertThat(made.srlsIterations()).isNotEqualTo(Grade.NOT_COMPLETED);
            // The grader picks one step at a time, and the generator applies each technique everywhere at once.
            assertThat(GameGrader.grade(puzzle).orElseThrow().difficulty()).isEqualTo(difficulty);
            assertThat(ChocoOracle.propagationSolves(puzzle))
                    .as("solved by singles and clues alone")
                    .isEqualTo(difficulty == Difficulty.EASY);
            assertSound(puzzle, solution);
            for (PuzzleForm form : PuzzleForm.values()) {
                if (form.holds(puzzle)) {
                    byte[] text = form.write(puzzle).getBytes(StandardCharsets.UTF_8);
                    assertThat(SquareReader.readPuzzles(text, Zero.DETECT, Layout.DETECT, puzzle.game()))
                            .extracting(SquareFile::puzzle)
                            .containsExactly(puzzle);
                }
            }
            assertThat(ClueJson.read(puzzle.game(), order, ClueJson.write(puzzle.clues())))
                    .isEqualTo(puzzle.clues());
        }
    }

    /** A puzzle with fewer clues has several solutions, and a sound step is true of each. */
    @ParameterizedTest
    @MethodSource("games")
    void theSearchAndTheStepsAgreeWithChocoOnDamagedPuzzles(Game game) {
        Random random = new Random(1);
        Set<Uniqueness> seen = EnumSet.noneOf(Uniqueness.class);
        for (int seed = 0; seed < 60; seed++) {
            CluedPuzzle puzzle = damaged(
                    GameGenerator.generate(new GameSpec(game, 6, Difficulty.EXPERT), seed)
                            .puzzle(),
                    random);
            List<Square> solutions = ChocoOracle.solutions(puzzle);
            Uniqueness uniqueness =
                    ExactSearch.decide(puzzle, Budget.ofIterations(1_000_000)).uniqueness();

            assertThat(uniqueness)
                    .isEqualTo(List.of(Uniqueness.NONE, Uniqueness.UNIQUE, Uniqueness.SEVERAL)
                            .get(solutions.size()));
            GameGrader.grade(puzzle).ifPresent(grade -> assertThat(solutions).containsExactly(grade.solution()));
            solutions.forEach(solution -> assertSound(puzzle, solution));
            seen.add(uniqueness);
        }
        assertThat(seen).hasSize(3);
    }

    @ParameterizedTest
    @MethodSource("games")
    void hintsOfOneStepFinishABoardWithSlipsAndNeverRepeat(Game game) {
        for (Difficulty difficulty : Difficulty.values()) {
            for (int seed = 0; seed < 3; seed++) {
                GeneratedPuzzle made = GameGenerator.generate(new GameSpec(game, game.usualOrder(), difficulty), seed);
                List<Hint> hints = HintedGame.play(made, new Random(seed), nanos -> {});

                assertThat(hints)
                        .extracting(Hint::type)
                        .contains(Hint.Type.MISTAKE)
                        .doesNotContain(Hint.Type.SAFE_MOVE);
                assertThat(hints)
                        .filteredOn(hint -> hint.type() == Hint.Type.DEDUCTION)
                        .extracting(Hint::move)
                        .doesNotHaveDuplicates();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void everyTechniqueOfAGameHasALessonThatUsesIt(Game game) {
        for (GameTechnique technique : game.techniques()) {
            assertThat(GameLesson.of(game, technique).steps())
                    .extracting(Deduction::technique)
                    .contains(technique);
            assertThat(English.text(technique.titleMessage()) + English.text(technique.summaryMessage()))
                    .endsWith(".");
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void deepPuzzlesHaveLowerOddsAtEachGrade(Game game) {
        double easier = 1;
        for (Difficulty difficulty : List.of(Difficulty.MEDIUM, Difficulty.HARD, Difficulty.EXPERT)) {
            Depth depth = GameGenerator.generate(new GameSpec(game, 8, difficulty).withDeep(true), 1)
                    .measureDepth();
            assertThat(depth.walls()).isPositive();
            assertThat(depth.guessOdds()).isPositive().isLessThan(easier);
            easier = depth.guessOdds();
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void anInterruptCancelsTheGenerator(Game game) {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> GameGenerator.generate(new GameSpec(game, 6, Difficulty.HARD), 1))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aDrillAcceptsOnlyWhatAgreesWithTheSolution() {
        for (NamedTechnique technique : GameDrill.techniques()) {
            Exercise drill = Exercise.decode(
                    technique,
                    GameDrill.deal(technique, new SplittableRandom(1))
                            .orElseThrow()
                            .encode());
            Square board = drill.position().board();
            Square solution =
                    ChocoOracle.solutions(new CluedPuzzle(board, drill.clues())).get(0);
            List<Candidate> notes = IntStream.range(0, board.cellCount() * board.order())
                    .mapToObj(
                            index -> Candidate.inCell(index / board.order(), board.order(), index % board.order() + 1))
                    .filter(drill.position()::hasNote)
                    .toList();

            assertThat(notes)
                    .filteredOn(note -> drill.judgeCrossingOut(note) == Drill.Verdict.RIGHT)
                    .isNotEmpty()
                    .noneMatch(note -> solution.at(note.row(), note.col()) == note.symbol());
            assertThat(notes)
                    .filteredOn(note -> drill.judgePlacing(note) == Drill.Verdict.RIGHT)
                    .isNotEmpty()
                    .allMatch(note -> solution.at(note.row(), note.col()) == note.symbol());
        }
    }

    @Test
    void puzzlesLookWellMade() {
        for (int seed = 0; seed < 20; seed++) {
            Square sudoku = made("sudoku", 9, seed).givens();
            assertThat(IntStream.range(0, 81)).allMatch(cell -> sudoku.isBlank(cell) == sudoku.isBlank(80 - cell));
            CluedPuzzle calcudoku = made("calcudoku", 6, seed);
            List<Integer> sizes = calcudoku.clues().list().stream()
                    .map(cage -> cage.cells().length)
                    .toList();
            assertThat(sizes)
                    .allMatch(size -> size <= 5)
                    .filteredOn(size -> size == 1)
                    .hasSizeLessThan(3);
            CluedPuzzle futoshiki = made("futoshiki", 6, seed);
            assertThat(futoshiki.clues().list())
                    .hasSizeGreaterThanOrEqualTo(2 * (36 - futoshiki.givens().holes()));
        }
    }

    @Test
    void aPlainSquareKeepsItsGradeAndTakesLongerWhenItIsHarder() {
        int[] seconds = new int[2];
        for (int seed = 0; seed < 10; seed++) {
            for (Difficulty difficulty : List.of(Difficulty.EASY, Difficulty.EXPERT)) {
                GradedPuzzle plain = Generator.generate(new PuzzleSpec(Kind.LOGIC, 7, difficulty), seed);
                GameGrade grade =
                        GameGrader.grade(CluedPuzzle.plain(plain.givens())).orElseThrow();
                assertThat(grade.difficulty()).isEqualTo(difficulty);
                assertThat(grade.effort()).isEqualTo(plain.grade().effort());
                seconds[difficulty == Difficulty.EASY ? 0 : 1] += grade.seconds();
            }
        }
        assertThat(seconds[0]).isPositive().isLessThan(seconds[1]);
    }

    private static CluedPuzzle made(String rules, int order, int seed) {
        return GameGenerator.generate(new GameSpec(Games.named(rules), order, Difficulty.MEDIUM), seed)
                .puzzle();
    }

    private static void assertSound(CluedPuzzle puzzle, Square solution) {
        int order = puzzle.order();
        int[] cells = puzzle.givens().toCells();
        for (Deduction step : new StepSolver(puzzle).solve()) {
            Square board = Square.of(order, cells);
            assertThat(step.removed()).noneMatch(gone -> solution.at(gone.cell(order)) == gone.symbol());
            assertThat(step.nudge(board).highlight()).isNotEqualTo(Highlight.NOTHING);
            assertThat(step.explain(board))
                    .isNotEmpty()
                    .allMatch(frame -> frame.text().endsWith("."));
            assertThat(step.prompt(board)).isNotEmpty();
            step.placed().ifPresent(move -> {
                assertThat(move.symbol()).isEqualTo(solution.at(move.cell(order)));
                cells[move.cell(order)] = move.symbol();
            });
        }
    }

    /** Adds a random given, which is mostly wrong, or takes away givens, signs or the operations of cages. */
    private static CluedPuzzle damaged(CluedPuzzle puzzle, Random random) {
        int[] givens = puzzle.givens().toCells();
        if (random.nextBoolean()) {
            givens[random.nextInt(givens.length)] = 1 + random.nextInt(puzzle.order());
            return puzzle.withGivens(Square.of(puzzle.order(), givens));
        }
        Arrays.fill(givens, 0, random.nextInt(12), 0);
        String clues = ClueJson.write(puzzle.clues()).replaceAll("\"op\":\"[^=]\"", "\"op\":\"?\"");
        return new CluedPuzzle(Square.of(puzzle.order(), givens), ClueJson.read(puzzle.game(), puzzle.order(), clues));
    }
}
