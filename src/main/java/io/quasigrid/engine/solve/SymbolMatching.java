package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;

/**
 * Whether each symbol can still reach every row and column. Where it cannot, k rows compete for fewer columns: a
 * pigeonhole problem, which the reduction does not see and which takes clause learning exponential time.
 */
final class SymbolMatching {
    /** Stands in for the exact search on a square that fails the test. */
    static final Search EXHAUSTED = new Search() {
        @Override
        public Status advance(long limit) {
            return Status.EXHAUSTED;
        }

        @Override
        public long iterations() {
            return 0;
        }

        @Override
        public long work() {
            return 0;
        }

        @Override
        public Square square() {
            throw new IllegalStateException("There is no completion.");
        }
    };

    private SymbolMatching() {}

    /** Reduces the conjugate square, in which columns and symbols have changed places. */
    static boolean isImpossible(CellDomains candidates) {
        int order = candidates.order();
        int[] fixed = candidates.fixedCells();
        int[] conjugate = new int[fixed.length];
        for (int cell = 0; cell < fixed.length; cell++) {
            if (fixed[cell] != Square.BLANK) {
                conjugate[cell / order * order + fixed[cell] - 1] = cell % order + 1;
            }
        }
        return Reduction.of(Square.of(order, conjugate)) instanceof Reduction.Refuted;
    }
}
