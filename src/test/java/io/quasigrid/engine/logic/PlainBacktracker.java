package io.quasigrid.engine.logic;

import io.quasigrid.engine.square.Square;

/** Textbook backtracking: fill the cell with the fewest symbols left. It shares no code with the engine. */
public final class PlainBacktracker {
    private final int n;
    private final int[] cells;
    private final long[] inRow;
    private final long[] inCol;
    private final int wanted;
    private final long nodeLimit;
    private int solutions;
    private long nodes;

    private PlainBacktracker(Square board, int wanted, long nodeLimit) {
        n = board.order();
        cells = board.toCells();
        inRow = new long[n];
        inCol = new long[n];
        this.wanted = wanted;
        this.nodeLimit = nodeLimit;
        for (int cell = 0; cell < cells.length; cell++) {
            long bit = cells[cell] == 0 ? 0 : 1L << cells[cell];
            if (((inRow[cell / n] | inCol[cell % n]) & bit) != 0) {
                return;
            }
            flip(cell, bit);
        }
        search();
    }

    /** 0, 1, or 2 for two or more. */
    public static int solutions(Square board) {
        return new PlainBacktracker(board, 2, Long.MAX_VALUE).solutions;
    }

    public static boolean isCompletable(Square board) {
        return new PlainBacktracker(board, 1, Long.MAX_VALUE).solutions == 1;
    }

    /** How many symbols it writes on the way to the first solution, up to about {@code limit}. */
    public static long nodes(Square board, long limit) {
        return new PlainBacktracker(board, 1, limit).nodes;
    }

    private void search() {
        int best = -1;
        for (int cell = 0; cell < cells.length; cell++) {
            if (cells[cell] == 0 && (best < 0 || Long.bitCount(free(cell)) < Long.bitCount(free(best)))) {
                best = cell;
            }
        }
        if (best < 0) {
            solutions++;
            return;
        }
        for (long rest = free(best); rest != 0 && solutions < wanted && nodes < nodeLimit; rest &= rest - 1) {
            nodes++;
            cells[best] = Long.numberOfTrailingZeros(rest);
            flip(best, Long.lowestOneBit(rest));
            search();
            flip(best, Long.lowestOneBit(rest));
            cells[best] = 0;
        }
    }

    private long free(int cell) {
        return ((1L << (n + 1)) - 2) & ~(inRow[cell / n] | inCol[cell % n]);
    }

    private void flip(int cell, long bit) {
        inRow[cell / n] ^= bit;
        inCol[cell % n] ^= bit;
    }
}
