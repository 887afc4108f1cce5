package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.generate.Grader;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.square.Square;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Says how hard a puzzle of any game is. A plain square gets the grade that {@link Grader} gives it. */
@SupportedApi
public final class GameGrader {
    private static final int EFFORT_PER_LINK = 5;

    private GameGrader() {}

    /**
     * The grade, or nothing if the techniques do not solve the puzzle. One that they solve has exactly one solution.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Optional<GameGrade> grade(CluedPuzzle puzzle) {
        if (puzzle.order() > PuzzleSpec.MAX_LOGIC_ORDER) {
            return Optional.empty();
        }
        List<? extends Deduction> path = StepSolver.of(puzzle).solve();
        int[] cells = puzzle.givens().toCells();
        path.forEach(step -> step.placed().ifPresent(move -> cells[move.cell(puzzle.order())] = move.symbol()));
        Square solution = Square.of(puzzle.order(), cells);
        if (!puzzle.isSolvedBy(solution)) {
            return Optional.empty();
        }
        List<NamedTechnique> catalogue = Repertoire.of(puzzle.game());
        List<NamedTechnique> used = path.stream()
                .map(Deduction::technique)
                .distinct()
                .sorted(Comparator.comparing(NamedTechnique::difficulty).thenComparing(catalogue::indexOf))
                .toList();
        return Optional.of(new GameGrade(
                solution,
                used.isEmpty() ? Difficulty.EASY : used.get(used.size() - 1).difficulty(),
                used,
                path.stream().mapToInt(GameGrader::effortOf).sum(),
                ExpectedTime.measure(puzzle, path).seconds()));
    }

    /** The walls and guess odds of a puzzle that the techniques solve. */
    public static Depth depth(CluedPuzzle puzzle, Square solution) {
        if (puzzle.clues().isNone()) {
            return Depth.ofLogic(puzzle.givens(), solution);
        }
        QuickSolver solver = new QuickSolver(puzzle.game(), puzzle.order(), QuickSolver.ANY_CHAINS);
        solver.solves(puzzle, solution, Difficulty.EXPERT);
        return new Depth(solver.walls(), GuessOdds.of(puzzle, solution), null);
    }

    static int effortOf(Deduction step) {
        return step.technique().effort() + EFFORT_PER_LINK * step.links();
    }
}
