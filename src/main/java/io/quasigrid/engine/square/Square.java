package io.quasigrid.engine.square;

import io.quasigrid.engine.SupportedApi;
import java.util.Arrays;
import java.util.Optional;

/**
 * An immutable square of symbols, full or partial, that may hold duplicates.
 *
 * <p>Rows and columns count from 0, cells count row by row from 0, and symbols run from 1 to the order.
 */
@SupportedApi
public final class Square {
    public static final int BLANK = 0;
    public static final int MAX_ORDER = 100;

    private final int order;
    private final byte[] cells;

    private Square(int order, byte[] cells) {
        this.order = order;
        this.cells = cells;
    }

    public static Square empty(int order) {
        return new Square(order, new byte[cellCountOf(order)]);
    }

    /** Copies {@code symbols}, which lists the cells row by row. */
    public static Square of(int order, int[] symbols) {
        byte[] cells = new byte[cellCountOf(order)];
        if (symbols.length != cells.length) {
            throw new IllegalArgumentException(
                    "A square of order " + order + " has " + cells.length + " cells, not " + symbols.length + ".");
        }
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = checkedSymbol(order, symbols[cell]);
        }
        return new Square(order, cells);
    }

    public static Square fromRows(int[][] rows) {
        int order = rows.length;
        int[] symbols = new int[cellCountOf(order)];
        for (int row = 0; row < order; row++) {
            if (rows[row].length != order) {
                throw new IllegalArgumentException(
                        "Row " + (row + 1) + " has " + rows[row].length + " cells, not " + order + ".");
            }
            System.arraycopy(rows[row], 0, symbols, row * order, order);
        }
        return of(order, symbols);
    }

    /** Reads what {@link #toBytes} wrote. */
    public static Square fromBytes(byte[] bytes) {
        int[] symbols = new int[bytes.length];
        Arrays.setAll(symbols, cell -> bytes[cell]);
        return of((int) Math.sqrt(bytes.length), symbols);
    }

    public int order() {
        return order;
    }

    public int cellCount() {
        return cells.length;
    }

    public int at(int cell) {
        return cells[cell];
    }

    public int at(int row, int col) {
        return cells[row * order + col];
    }

    public boolean isBlank(int cell) {
        return cells[cell] == BLANK;
    }

    public int holes() {
        int holes = 0;
        for (byte symbol : cells) {
            if (symbol == BLANK) {
                holes++;
            }
        }
        return holes;
    }

    public Square with(int cell, int symbol) {
        byte[] changed = cells.clone();
        changed[cell] = checkedSymbol(order, symbol);
        return new Square(order, changed);
    }

    /** This square, with its blanks taken from {@code entries}. */
    public Square filledFrom(Square entries) {
        if (entries.order != order) {
            throw new IllegalArgumentException("The orders differ: " + order + " and " + entries.order + ".");
        }
        byte[] filled = cells.clone();
        for (int cell = 0; cell < filled.length; cell++) {
            if (filled[cell] == BLANK) {
                filled[cell] = entries.cells[cell];
            }
        }
        return new Square(order, filled);
    }

    /** The first two cells, in reading order of the later one, that share a line and a symbol. */
    public Optional<Duplicate> firstDuplicate() {
        // Each holds 1 + the cell in which that line first showed that symbol.
        int[] seenInRow = new int[cells.length];
        int[] seenInCol = new int[cells.length];
        for (int row = 0, cell = 0; row < order; row++) {
            for (int col = 0; col < order; col++, cell++) {
                int symbol = cells[cell];
                if (symbol == BLANK) {
                    continue;
                }
                int rowSlot = row * order + symbol - 1;
                int colSlot = col * order + symbol - 1;
                int seen = seenInRow[rowSlot] != 0 ? seenInRow[rowSlot] : seenInCol[colSlot];
                if (seen != 0) {
                    return Optional.of(new Duplicate(seen - 1, cell, symbol));
                }
                seenInRow[rowSlot] = cell + 1;
                seenInCol[colSlot] = cell + 1;
            }
        }
        return Optional.empty();
    }

    /** Whether every row and every column holds every symbol once. */
    public boolean isLatin() {
        return holes() == 0 && firstDuplicate().isEmpty();
    }

    /** Whether this is a Latin square that keeps every symbol of {@code givens}. */
    public boolean completes(Square givens) {
        return givens.order == order && givens.filledFrom(this).equals(this) && isLatin();
    }

    public int[] toCells() {
        int[] symbols = new int[cells.length];
        Arrays.setAll(symbols, cell -> cells[cell]);
        return symbols;
    }

    public int[][] toRows() {
        int[] symbols = toCells();
        int[][] rows = new int[order][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(symbols, row * order, (row + 1) * order));
        return rows;
    }

    /** One byte a cell, row by row: the form in which grids are stored. */
    public byte[] toBytes() {
        return cells.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Square square && Arrays.equals(cells, square.cells);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(cells);
    }

    /** One row a line, with a dot for a blank. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int cell = 0; cell < cells.length; cell++) {
            text.append(isBlank(cell) ? "." : Integer.toString(cells[cell]));
            text.append(cell % order == order - 1 ? '\n' : ' ');
        }
        return text.toString();
    }

    private static int cellCountOf(int order) {
        if (order < 1 || order > MAX_ORDER) {
            throw new IllegalArgumentException("The order must be from 1 to " + MAX_ORDER + ", not " + order + ".");
        }
        return order * order;
    }

    private static byte checkedSymbol(int order, int symbol) {
        if (symbol < BLANK || symbol > order) {
            throw new IllegalArgumentException("A symbol must be from 1 to " + order + ", not " + symbol + ".");
        }
        return (byte) symbol;
    }

    /** Two cells of one row or column that hold the same symbol. */
    public record Duplicate(int firstCell, int secondCell, int symbol) {}
}
