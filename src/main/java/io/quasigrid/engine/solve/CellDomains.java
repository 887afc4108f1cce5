package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;

/** The symbols that each cell may hold. Here, and in every search, symbols count from 0. */
final class CellDomains {
    private final int order;
    private final int words;
    private final long[] bits;

    /** {@code bits} has {@link #wordsFor} words a cell. */
    CellDomains(int order, long[] bits) {
        this.order = order;
        this.words = wordsFor(order);
        this.bits = bits;
    }

    static int wordsFor(int order) {
        return (order + Long.SIZE - 1) / Long.SIZE;
    }

    /** Each blank may hold what neither its row nor its column has been given. */
    static CellDomains of(Square square) {
        int order = square.order();
        int words = wordsFor(order);
        long[] bits = new long[order * order * words];
        for (int word = 0; word < words; word++) {
            long all = -1L >>> Math.max(0, (word + 1) * Long.SIZE - order);
            long[] used = new long[2 * order];
            for (int row = 0, cell = 0; row < order; row++) {
                for (int col = 0; col < order; col++, cell++) {
                    int symbol = square.at(cell) - 1;
                    if (symbol >> 6 == word) {
                        bits[cell * words + word] = 1L << symbol;
                        used[row] |= 1L << symbol;
                        used[order + col] |= 1L << symbol;
                    }
                }
            }
            for (int row = 0, cell = 0; row < order; row++) {
                for (int col = 0; col < order; col++, cell++) {
                    if (square.isBlank(cell)) {
                        bits[cell * words + word] = all & ~(used[row] | used[order + col]);
                    }
                }
            }
        }
        return new CellDomains(order, bits);
    }

    int order() {
        return order;
    }

    int cellCount() {
        return order * order;
    }

    boolean has(int cell, int symbol) {
        return (bits[cell * words + (symbol >> 6)] >>> symbol & 1) != 0;
    }

    int count(int cell) {
        return words == 1
                ? Long.bitCount(bits[cell])
                : Long.bitCount(bits[2 * cell]) + Long.bitCount(bits[2 * cell + 1]);
    }

    boolean isFixed(int cell) {
        return count(cell) == 1;
    }

    int first(int cell) {
        return next(cell, 0);
    }

    /** The cell's least candidate from {@code symbol} on, or -1. */
    int next(int cell, int symbol) {
        for (int word = symbol >> 6, from = symbol; word < words; word++, from = 0) {
            long rest = bits[cell * words + word] & (-1L << from);
            if (rest != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(rest);
            }
        }
        return -1;
    }

    int unfixedCount() {
        int unfixed = 0;
        for (int cell = 0; cell < cellCount(); cell++) {
            if (!isFixed(cell)) {
                unfixed++;
            }
        }
        return unfixed;
    }

    /** The candidates of the unfixed cells. */
    int total() {
        int total = 0;
        for (int cell = 0; cell < cellCount(); cell++) {
            total += isFixed(cell) ? 0 : count(cell);
        }
        return total;
    }

    /** The fixed cells, as {@link Square} numbers them, with the others blank. */
    int[] fixedCells() {
        int[] cells = new int[cellCount()];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = isFixed(cell) ? first(cell) + 1 : Square.BLANK;
        }
        return cells;
    }

    long[] toBits() {
        return bits.clone();
    }
}
