package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;

/**
 * A full square whose rows are permutations, with its conflicts counted as it changes. Only unfixed cells are stored:
 * they are called slots, and are numbered row by row.
 */
final class SwapBoard {
    private static final int FIXED_HOLDER = -1;

    private final CellDomains candidates;
    private final int order;
    private final int[] rowStart;
    private final int[] cellOf;
    private final int[] rowOf;
    private final int[] columnBase;
    private final int[] symbolOf;
    /** By (slot, symbol): 1 if the symbol is no candidate there. */
    private final byte[] outside;
    /** By (column, symbol): how many cells hold it, fixed ones included. */
    private final byte[] holders;
    /** By (column, symbol): the exclusive or of its holders, which names the holder when there is one. */
    private final int[] holderSum;

    private final IndexSet conflicting;
    private int conflicts;
    private int violations;

    /** Every slot must be {@link #put} before the board is used. */
    SwapBoard(CellDomains candidates) {
        this.candidates = candidates;
        order = candidates.order();
        int slots = candidates.unfixedCount();
        rowStart = new int[order + 1];
        cellOf = new int[slots];
        rowOf = new int[slots];
        columnBase = new int[slots];
        symbolOf = new int[slots];
        outside = new byte[slots * order];
        holders = new byte[order * order];
        holderSum = new int[order * order];
        conflicting = new IndexSet(slots);
        for (int row = 0, slot = 0; row < order; row++) {
            for (int col = 0; col < order; col++) {
                int cell = row * order + col;
                if (candidates.isFixed(cell)) {
                    holders[col * order + candidates.first(cell)] = 1;
                    holderSum[col * order + candidates.first(cell)] = FIXED_HOLDER;
                    continue;
                }
                cellOf[slot] = cell;
                rowOf[slot] = row;
                columnBase[slot] = col * order;
                for (int symbol = 0; symbol < order; symbol++) {
                    outside[slot * order + symbol] = (byte) (candidates.has(cell, symbol) ? 0 : 1);
                }
                slot++;
            }
            rowStart[row + 1] = slot;
        }
    }

    int order() {
        return order;
    }

    int slots() {
        return cellOf.length;
    }

    /** The row's first slot; the next row's first slot ends it. */
    int rowStart(int row) {
        return rowStart[row];
    }

    int row(int slot) {
        return rowOf[slot];
    }

    int cell(int slot) {
        return cellOf[slot];
    }

    int symbol(int slot) {
        return symbolOf[slot];
    }

    /** CE: the pairs of cells in one column with one symbol. */
    int conflicts() {
        return conflicts;
    }

    /** DV: the cells whose symbol is not among their candidates. */
    int violations() {
        return violations;
    }

    IndexSet conflicting() {
        return conflicting;
    }

    int holders(int slot, int symbol) {
        return holders[columnBase[slot] + symbol];
    }

    int outside(int slot, int symbol) {
        return outside[slot * order + symbol];
    }

    void put(int slot, int symbol) {
        int pair = columnBase[slot] + symbol;
        int others = holders[pair]++;
        if (others == 1 && holderSum[pair] != FIXED_HOLDER) {
            conflicting.add(holderSum[pair]);
        }
        if (others > 0) {
            conflicting.add(slot);
        }
        holderSum[pair] ^= slot;
        symbolOf[slot] = symbol;
        conflicts += others;
        violations += outside(slot, symbol);
    }

    void replace(int slot, int symbol) {
        int pair = columnBase[slot] + symbolOf[slot];
        int others = --holders[pair];
        holderSum[pair] ^= slot;
        if (others > 0) {
            conflicting.remove(slot);
        }
        if (others == 1 && holderSum[pair] != FIXED_HOLDER) {
            conflicting.remove(holderSum[pair]);
        }
        conflicts -= others;
        violations -= outside(slot, symbolOf[slot]);
        put(slot, symbol);
    }

    Square square() {
        int[] cells = candidates.fixedCells();
        for (int slot = 0; slot < cellOf.length; slot++) {
            cells[cellOf[slot]] = symbolOf[slot] + 1;
        }
        return Square.of(order, cells);
    }
}
