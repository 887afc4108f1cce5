package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;

/** The oracle: tries every symbol in every blank, in reading order. */
final class BruteForce {
    private BruteForce() {}

    /** The number of completions of a board with no duplicate, counted up to {@code enough}. */
    static int count(Square board, int enough) {
        return count(board.toRows(), 0, enough);
    }

    private static int count(int[][] rows, int cell, int enough) {
        int order = rows.length;
        if (cell == order * order) {
            return 1;
        }
        int row = cell / order;
        int col = cell % order;
        if (rows[row][col] != Square.BLANK) {
            return count(rows, cell + 1, enough);
        }
        int found = 0;
        for (int symbol = 1; symbol <= order && found < enough; symbol++) {
            if (fits(rows, row, col, symbol)) {
                rows[row][col] = symbol;
                found += count(rows, cell + 1, enough - found);
                rows[row][col] = Square.BLANK;
            }
        }
        return found;
    }

    private static boolean fits(int[][] rows, int row, int col, int symbol) {
        for (int other = 0; other < rows.length; other++) {
            if (rows[row][other] == symbol || rows[other][col] == symbol) {
                return false;
            }
        }
        return true;
    }
}
