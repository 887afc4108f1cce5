package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;

/** A quick proof that a completion is not the only one. */
final class RowCycles {
    private RowCycles() {}

    /** Whether two rows hold the same set of symbols in some columns, none given: exchanged, they are a completion. */
    static boolean existAmongBlanks(Square givens, Square completion) {
        int order = givens.order();
        int[] columnOf = new int[order + 1];
        for (int row = 0; row < order; row++) {
            for (int col = 0; col < order; col++) {
                columnOf[completion.at(row, col)] = col;
            }
            for (int other = 0; other < row; other++) {
                for (int start = 0; start < order; start++) {
                    int col = start;
                    while (givens.at(row, col) == Square.BLANK && givens.at(other, col) == Square.BLANK) {
                        col = columnOf[completion.at(other, col)];
                        if (col == start) {
                            return true;
                        }
                    }
                }
            }
        }
        return false;
    }
}
