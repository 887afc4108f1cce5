package io.quasigrid.engine.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The candidates that are left on a board, as a bit mask for each {@link Line}. A naked single and both kinds of hidden
 * single are then the same event: a mask with one bit left. The mask of a line whose symbol is placed is 0.
 *
 * <p>The generator runs this millions of times, so it allocates nothing and works on ints. A line is its index among
 * the masks, and a candidate is its row, column and symbol, each from 0, packed by {@link #pack}.
 */
final class CandidateGrid {
    static final int MAX_ORDER = 30;
    static final int NONE = -1;

    private final int order;
    private final int shift;
    private final int rowsBase;
    private final int colsBase;
    private final int symbolsBase;
    private final int[] masks;
    /** The queue of singles: lines with one candidate left, oldest first. A line joins once, so it cannot overflow. */
    private final int[] forced;
    /** While loading: what each row, column and symbol has used up along each of the other two axes. */
    private final int[] taken;

    private int forcedHead;
    private int forcedTail;
    private int holes;
    private int emptiedLine = NONE;

    CandidateGrid(int order) {
        if (order > MAX_ORDER) {
            throw new IllegalArgumentException("Deduction works up to order " + MAX_ORDER + ", not " + order + ".");
        }
        this.order = order;
        shift = Integer.SIZE - Integer.numberOfLeadingZeros(order - 1);
        rowsBase = 0;
        colsBase = 1 << (2 * shift);
        symbolsBase = 2 * colsBase;
        masks = new int[symbolsBase + (order << shift)];
        forced = new int[3 * order * order];
        taken = new int[6 * order];
    }

    static int pack(int row, int col, int symbol) {
        return row << 10 | col << 5 | symbol;
    }

    static int pack(Candidate candidate) {
        return pack(candidate.row(), candidate.col(), candidate.symbol() - 1);
    }

    static Candidate unpack(int candidate) {
        return new Candidate(rowOf(candidate), colOf(candidate), symbolOf(candidate) + 1);
    }

    static int rowOf(int candidate) {
        return candidate >> 10;
    }

    static int colOf(int candidate) {
        return candidate >> 5 & 31;
    }

    static int symbolOf(int candidate) {
        return candidate & 31;
    }

    /** Starts again from a board that has no duplicate. */
    void load(int[] cells) {
        int all = (1 << order) - 1;
        Arrays.fill(taken, 0);
        int rowSymbols = 0;
        int colSymbols = order;
        int rowCols = 2 * order;
        int symbolCols = 3 * order;
        int colRows = 4 * order;
        int symbolRows = 5 * order;
        holes = order * order;
        for (int row = 0, cell = 0; row < order; row++) {
            for (int col = 0; col < order; col++, cell++) {
                int symbol = cells[cell] - 1;
                if (symbol >= 0) {
                    holes--;
                    taken[rowSymbols + row] |= 1 << symbol;
                    taken[colSymbols + col] |= 1 << symbol;
                    taken[rowCols + row] |= 1 << col;
                    taken[symbolCols + symbol] |= 1 << col;
                    taken[colRows + col] |= 1 << row;
                    taken[symbolRows + symbol] |= 1 << row;
                }
            }
        }
        forcedHead = 0;
        forcedTail = 0;
        emptiedLine = NONE;
        loadLines(symbolsBase, rowCols, rowSymbols, colSymbols, all);
        loadLines(colsBase, rowSymbols, rowCols, symbolCols, all);
        loadLines(rowsBase, colSymbols, colRows, symbolRows, all);
    }

    private void loadLines(int base, int settled, int takenByFirst, int takenBySecond, int all) {
        for (int first = 0; first < order; first++) {
            int start = base + (first << shift);
            Arrays.fill(masks, start, start + order, 0);
            int free = all & ~taken[takenByFirst + first];
            for (int open = all & ~taken[settled + first]; open != 0; open &= open - 1) {
                int second = Integer.numberOfTrailingZeros(open);
                set(start + second, free & ~taken[takenBySecond + second]);
            }
        }
    }

    void copyFrom(CandidateGrid other) {
        System.arraycopy(other.masks, 0, masks, 0, masks.length);
        forcedHead = 0;
        forcedTail = other.forcedTail - other.forcedHead;
        System.arraycopy(other.forced, other.forcedHead, forced, 0, forcedTail);
        holes = other.holes;
        emptiedLine = other.emptiedLine;
    }

    int order() {
        return order;
    }

    int holes() {
        return holes;
    }

    /** Writes how many empty cells each row and each column has. The board must have no contradiction. */
    void countHoles(int[] byRow, int[] byCol) {
        Arrays.fill(byCol, 0);
        for (int row = 0; row < order; row++) {
            int inRow = 0;
            for (int col = 0; col < order; col++) {
                int hole = Integer.signum(symbolsAt(row, col));
                inRow += hole;
                byCol[col] += hole;
            }
            byRow[row] = inRow;
        }
    }

    /** Whether the board has a contradiction: some line has lost its last candidate. */
    boolean isBroken() {
        return emptiedLine != NONE;
    }

    int emptiedLine() {
        return emptiedLine;
    }

    int line(Axis along, int first, int second) {
        int base =
                switch (along) {
                    case ROW -> rowsBase;
                    case COL -> colsBase;
                    case SYMBOL -> symbolsBase;
                };
        return base + (first << shift) + second;
    }

    int mask(int line) {
        return masks[line];
    }

    int symbolsAt(int row, int col) {
        return masks[symbolsBase + (row << shift) + col];
    }

    boolean has(int candidate) {
        return (symbolsAt(rowOf(candidate), colOf(candidate)) >> symbolOf(candidate) & 1) != 0;
    }

    /** How many candidates the shortest of this one's three lines has. */
    int fewestAround(int candidate) {
        return Math.min(
                around(candidate, Axis.SYMBOL), Math.min(around(candidate, Axis.COL), around(candidate, Axis.ROW)));
    }

    /** How many of this candidate's three lines have exactly so many candidates. */
    int linesAroundWith(int candidate, int options) {
        return (around(candidate, Axis.SYMBOL) == options ? 1 : 0)
                + (around(candidate, Axis.COL) == options ? 1 : 0)
                + (around(candidate, Axis.ROW) == options ? 1 : 0);
    }

    /** Writes the open lines that have fewest candidates to {@code lines}, and says how many there are. */
    int narrowestLines(int[] lines) {
        int count = 0;
        int fewest = Integer.MAX_VALUE;
        for (int line = 0; line < masks.length; line++) {
            int options = Integer.bitCount(masks[line]);
            if (options != 0 && options <= fewest) {
                count = options < fewest ? 0 : count;
                fewest = options;
                lines[count++] = line;
            }
        }
        return count;
    }

    /** The first symbol of a cell that has fewest, on a board that has a hole and no single. */
    int narrowestCellsFirstSymbol() {
        int best = NONE;
        int fewest = Integer.MAX_VALUE;
        for (int row = 0; row < order && fewest > 2; row++) {
            for (int col = 0; col < order; col++) {
                int symbols = symbolsAt(row, col);
                if (symbols != 0 && Integer.bitCount(symbols) < fewest) {
                    fewest = Integer.bitCount(symbols);
                    best = pack(row, col, Integer.numberOfTrailingZeros(symbols));
                }
            }
        }
        return best;
    }

    /** Writes every candidate that is left to {@code candidates}, and says how many there are. */
    int listAll(int[] candidates) {
        int count = 0;
        for (int row = 0; row < order; row++) {
            for (int col = 0; col < order; col++) {
                for (int rest = symbolsAt(row, col); rest != 0; rest &= rest - 1) {
                    candidates[count++] = pack(row, col, Integer.numberOfTrailingZeros(rest));
                }
            }
        }
        return count;
    }

    /** A hash of the candidates that are left. */
    long fingerprint() {
        long hash = 0;
        for (int line = symbolsBase; line < masks.length; line++) {
            hash = Long.rotateLeft((hash + masks[line] + 1) * 0x9E3779B97F4A7C15L, 29);
        }
        return hash;
    }

    private int around(int candidate, Axis along) {
        int first = along == Axis.ROW ? colOf(candidate) : rowOf(candidate);
        int second = along == Axis.SYMBOL ? colOf(candidate) : symbolOf(candidate);
        return Integer.bitCount(masks[line(along, first, second)]);
    }

    /** The candidate at the lowest bit of {@code positions} on a line. */
    int candidateOn(int line, int positions) {
        int position = Integer.numberOfTrailingZeros(positions);
        int low = (1 << shift) - 1;
        int first = line >> shift & low;
        int second = line & low;
        if (line >= symbolsBase) {
            return pack(first, second, position);
        }
        return line >= colsBase ? pack(first, position, second) : pack(position, first, second);
    }

    Axis axisOf(int line) {
        return line >= symbolsBase ? Axis.SYMBOL : line >= colsBase ? Axis.COL : Axis.ROW;
    }

    Line describe(int line) {
        int low = (1 << shift) - 1;
        return new Line(axisOf(line), line >> shift & low, line & low);
    }

    List<Candidate> listOn(int line, int positions) {
        List<Candidate> list = new ArrayList<>();
        for (int rest = masks[line] & positions; rest != 0; rest &= rest - 1) {
            list.add(unpack(candidateOn(line, rest)));
        }
        return list;
    }

    /** How many lines wait in the queue of singles. Some may have been settled since they joined it. */
    int forcedCount() {
        return forcedTail - forcedHead;
    }

    int forcedLine(int index) {
        return forced[forcedHead + index];
    }

    /** Takes the next line that has one candidate left off the queue, or gives {@link #NONE}. */
    int nextForcedLine() {
        while (forcedHead < forcedTail) {
            int line = forced[forcedHead++];
            if (masks[line] != 0) {
                return line;
            }
        }
        return NONE;
    }

    /** Places singles until there is none left or the board has a contradiction. */
    void placeSingles() {
        while (emptiedLine == NONE && forcedHead < forcedTail) {
            int line = forced[forcedHead++];
            if (masks[line] != 0) {
                place(candidateOn(line, masks[line]));
            }
        }
    }

    void place(int candidate) {
        int row = rowOf(candidate);
        int col = colOf(candidate);
        int symbol = symbolOf(candidate);
        int cellsOfRow = symbolsBase + (row << shift);
        int colsOfRow = colsBase + (row << shift);
        int rowsOfCol = rowsBase + (col << shift);
        int symbols = masks[cellsOfRow + col] & ~(1 << symbol);
        int cols = masks[colsOfRow + symbol] & ~(1 << col);
        int rows = masks[rowsOfCol + symbol] & ~(1 << row);
        masks[cellsOfRow + col] = 0;
        masks[colsOfRow + symbol] = 0;
        masks[rowsOfCol + symbol] = 0;
        holes--;
        for (; cols != 0; cols &= cols - 1) {
            int other = Integer.numberOfTrailingZeros(cols);
            drop(cellsOfRow + other, symbol);
            drop(rowsBase + (other << shift) + symbol, row);
        }
        for (; rows != 0; rows &= rows - 1) {
            int other = Integer.numberOfTrailingZeros(rows);
            drop(symbolsBase + (other << shift) + col, symbol);
            drop(colsBase + (other << shift) + symbol, col);
        }
        for (; symbols != 0; symbols &= symbols - 1) {
            int other = Integer.numberOfTrailingZeros(symbols);
            drop(colsOfRow + other, col);
            drop(rowsOfCol + other, row);
        }
    }

    /** Eliminates a candidate, if it is still there. */
    void remove(int candidate) {
        if (has(candidate)) {
            int row = rowOf(candidate);
            int col = colOf(candidate);
            int symbol = symbolOf(candidate);
            drop(symbolsBase + (row << shift) + col, symbol);
            drop(colsBase + (row << shift) + symbol, col);
            drop(rowsBase + (col << shift) + symbol, row);
        }
    }

    private void drop(int line, int position) {
        set(line, masks[line] & ~(1 << position));
    }

    private void set(int line, int mask) {
        masks[line] = mask;
        if ((mask & (mask - 1)) == 0) {
            if (mask != 0) {
                forced[forcedTail++] = line;
            } else if (emptiedLine == NONE) {
                emptiedLine = line;
            }
        }
    }
}
