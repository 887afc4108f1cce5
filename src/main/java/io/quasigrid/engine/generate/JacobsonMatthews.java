package io.quasigrid.engine.generate;

import io.quasigrid.engine.Internal;
import java.util.random.RandomGenerator;

/**
 * Draws Latin squares uniformly, by the Markov chain of Jacobson and Matthews (1996).
 *
 * <p>A square is a cube of 0s with one 1 on every line. A move adds and subtracts 1 around a 2×2×2 box, and may leave
 * one entry at -1, whose three lines then have two 1s each. Such an improper square is moved on until it is proper.
 */
@Internal
public final class JacobsonMatthews {
    private final int order;
    private final RandomGenerator random;
    // The position of the 1 on each line. The second 1 of an improper line is held in locals.
    private final int[] symbolAt;
    private final int[] colOf;
    private final int[] rowOf;

    private JacobsonMatthews(int order, RandomGenerator random) {
        this.order = order;
        this.random = random;
        symbolAt = new int[order * order];
        colOf = new int[order * order];
        rowOf = new int[order * order];
        int[] rows = Shuffles.permutation(order, random);
        int[] cols = Shuffles.permutation(order, random);
        int[] symbols = Shuffles.permutation(order, random);
        for (int row = 0; row < order; row++) {
            for (int col = 0; col < order; col++) {
                int symbol = symbols[(rows[row] + cols[col]) % order];
                symbolAt[row * order + col] = symbol;
                colOf[row * order + symbol] = col;
                rowOf[col * order + symbol] = row;
            }
        }
    }

    /** The cells of a random Latin square, row by row, with symbols from 1. */
    public static int[] draw(int order, RandomGenerator random) {
        JacobsonMatthews chain = new JacobsonMatthews(order, random);
        // Counts proper squares, not moves: stopping at the first proper square after so many moves would be biased.
        // Each takes about n moves, which makes some 2n³ in all.
        for (int visit = 0; visit < 2 * order * order; visit++) {
            chain.moveToNextProperSquare();
        }
        int[] cells = chain.symbolAt;
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell]++;
        }
        return cells;
    }

    private void moveToNextProperSquare() {
        int row = random.nextInt(order);
        int col = random.nextInt(order);
        int symbol = random.nextInt(order);
        int symbol2 = symbolAt[row * order + col];
        if (symbol == symbol2) {
            // A move that changes nothing keeps the chain aperiodic.
            return;
        }
        int col2 = colOf[row * order + symbol];
        int row2 = rowOf[col * order + symbol];
        symbolAt[row * order + col] = symbol;
        colOf[row * order + symbol] = col;
        rowOf[col * order + symbol] = row;
        while (true) {
            symbolAt[row * order + col2] = symbol2;
            symbolAt[row2 * order + col] = symbol2;
            colOf[row * order + symbol2] = col2;
            colOf[row2 * order + symbol] = col2;
            rowOf[col * order + symbol2] = row2;
            rowOf[col2 * order + symbol] = row2;
            int cellLine = row2 * order + col2;
            int rowLine = row2 * order + symbol2;
            int colLine = col2 * order + symbol2;
            if (symbolAt[cellLine] == symbol2) {
                symbolAt[cellLine] = symbol;
                colOf[rowLine] = col;
                rowOf[colLine] = row;
                return;
            }
            // The far corner is now -1. On each of its lines one of the two 1s stays, and the other spans the next box.
            int coins = random.nextInt();
            int nextSymbol = keepOneOf(symbolAt, cellLine, symbol, coins & 1);
            int nextCol = keepOneOf(colOf, rowLine, col, coins >> 1 & 1);
            int nextRow = keepOneOf(rowOf, colLine, row, coins >> 2 & 1);
            row = row2;
            col = col2;
            symbol = symbol2;
            row2 = nextRow;
            col2 = nextCol;
            symbol2 = nextSymbol;
        }
    }

    /** Leaves on the line either its old 1 or the new one, as the coin says, and gives the other. */
    private static int keepOneOf(int[] lines, int line, int added, int coin) {
        int swap = (lines[line] ^ added) & -coin;
        lines[line] ^= swap;
        return added ^ swap;
    }
}
