package io.quasigrid.engine.generate;

import io.quasigrid.engine.logic.DepthTarget;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Reach;
import io.quasigrid.engine.logic.Technique;
import java.util.random.RandomGenerator;

/**
 * Removes givens from a Latin square ("digs holes") for as long as a set of techniques still solves it. Sound deduction
 * can reach only one solution, so that also proves the puzzle unique.
 */
final class LogicDigger {
    /** A puzzle above easy opens with at least this many singles. */
    static final int OPENING_SINGLES = DepthTarget.OPENING_SINGLES;

    private final int order;
    private final Symmetry symmetry;
    private final RandomGenerator random;
    private final Reach reach;

    LogicDigger(int order, Symmetry symmetry, RandomGenerator random) {
        this.order = order;
        this.symmetry = symmetry;
        this.random = random;
        reach = new Reach(order);
    }

    /** More chains than this make a puzzle tedious. */
    static int maxChains(int order) {
        return order / 2 + 1;
    }

    /** A puzzle that singles solve, and would not solve without any one of its givens. */
    int[] digForSingles(int[] solution) {
        int[] puzzle = solution.clone();
        for (int cell : Shuffles.permutation(puzzle.length, random)) {
            int partner = symmetry.partner(cell, order);
            if (partner >= cell) {
                puzzle[cell] = 0;
                puzzle[partner] = 0;
                if (!reach.singlesFill(puzzle, cell, partner)) {
                    restore(puzzle, solution, cell);
                }
            }
        }
        return puzzle;
    }

    /** Puts givens back until the puzzle always offers several moves. */
    void widen(int[] puzzle, int[] solution) {
        new BottleneckRemover(order, puzzle, solution).widen(symmetry, random);
    }

    /** Removes more givens, using the techniques up to {@code hardest}, and says whether it removed any. */
    boolean deepen(int[] puzzle, int[] solution, Technique hardest) {
        int maxChains = hardest.difficulty() == Difficulty.EXPERT ? maxChains(order) : 0;
        boolean dug = false;
        for (int cell : Shuffles.permutation(puzzle.length, random)) {
            int partner = symmetry.partner(cell, order);
            if (puzzle[cell] != 0 && partner >= cell) {
                puzzle[cell] = 0;
                puzzle[partner] = 0;
                if (reach.solves(puzzle, solution, cell, hardest, OPENING_SINGLES, maxChains)) {
                    dug = true;
                } else {
                    restore(puzzle, solution, cell);
                }
            }
        }
        return dug;
    }

    private void restore(int[] puzzle, int[] solution, int cell) {
        int partner = symmetry.partner(cell, order);
        puzzle[cell] = solution[cell];
        puzzle[partner] = solution[partner];
    }
}
