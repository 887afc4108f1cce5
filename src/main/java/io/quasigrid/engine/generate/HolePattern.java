package io.quasigrid.engine.generate;

import io.quasigrid.engine.SupportedApi;
import java.util.Locale;
import java.util.random.RandomGenerator;

/** How an open puzzle's holes are spread. */
@SupportedApi
public enum HolePattern {
    /** Every row and column has the same number of holes, give or take one. This is the harder kind. */
    BALANCED,
    RANDOM;

    /** A copy of {@code solution} with that many holes. */
    int[] punch(int[] solution, int order, int holes, RandomGenerator random) {
        int[] puzzle = solution.clone();
        if (this == RANDOM) {
            int[] cells = Shuffles.permutation(puzzle.length, random);
            for (int index = 0; index < holes; index++) {
                puzzle[cells[index]] = 0;
            }
            return puzzle;
        }
        // Each symbol of a second square marks one cell in every row and column.
        int[] layers = JacobsonMatthews.draw(order, random);
        int[] rowRank = Shuffles.permutation(order, random);
        for (int cell = 0; cell < puzzle.length; cell++) {
            if ((layers[cell] - 1) * order + rowRank[cell / order] < holes) {
                puzzle[cell] = 0;
            }
        }
        return puzzle;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
