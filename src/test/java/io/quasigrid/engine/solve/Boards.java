package io.quasigrid.engine.solve;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.square.Square;
import java.util.Random;

/** Seeded boards for tests and benchmarks. */
final class Boards {
    private Boards() {}

    /** Completable, with balanced holes near the phase transition. */
    static Square hard(int order, long seed) {
        int holes = (int) (1.7 * Math.pow(order, 1.55));
        if (order >= PuzzleSpec.MIN_OPEN_ORDER) {
            return Generator.withHoles(order, holes, HolePattern.BALANCED, seed);
        }
        int[] cells = full(order, seed).toCells();
        new Random(seed).ints(0, cells.length).distinct().limit(holes).forEach(cell -> cells[cell] = Square.BLANK);
        return Square.of(order, cells);
    }

    static Square full(int order, long seed) {
        return ((Answer.Completed) Completer.srls(Square.empty(order), Budget.ofIterations(1_000_000), seed)).square();
    }

    /** Symbols dropped wherever they make no duplicate, with no completion in mind. */
    static Square scattered(int order, long seed) {
        Random random = new Random(seed);
        return withEntries(Square.empty(order), random.nextInt(order * order + 1), random);
    }

    /** A hard board after a few moves that make no duplicate but may be wrong, as a player's are. */
    static Square played(int order, long seed) {
        Random random = new Random(seed);
        return withEntries(hard(order, seed), random.nextInt(3 * order), random);
    }

    /** A hard board and one wrong move, which leaves every row and column arc consistent. */
    static Square beyondReduction(int order, long seed) {
        Random random = new Random(seed);
        while (true) {
            Square board = hard(order, random.nextLong());
            CellDomains candidates = reduced(board);
            for (int cell = 0; cell < board.cellCount(); cell++) {
                Square moved = board.with(cell, candidates.first(cell) + 1);
                // The solver only picks the board out; the tests judge it by brute force.
                if (!candidates.isFixed(cell)
                        && Completer.exact(moved, Budget.ofIterations(1000), 1) instanceof Answer.Impossible refuted
                        && refuted.iterations() > 0) {
                    return moved;
                }
            }
        }
    }

    /** {@code corner} as the top left block of a full square so many times its order, with the same completions. */
    static Square embedded(Square corner, int times) {
        int small = corner.order();
        int order = small * times;
        int[] cells = new int[order * order];
        for (int cell = 0; cell < cells.length; cell++) {
            int row = cell / order;
            int col = cell % order;
            cells[cell] = row < small && col < small
                    ? corner.at(row, col)
                    : (row / small + col / small) % times * small + (row + col) % small + 1;
        }
        return Square.of(order, cells);
    }

    static CellDomains reduced(Square board) {
        return ((Reduction.Reduced) Reduction.of(board)).candidates();
    }

    static Square withEntries(Square start, int tries, Random random) {
        Square board = start;
        for (int entry = 0; entry < tries; entry++) {
            int cell = random.nextInt(board.cellCount());
            Square next = board.with(cell, 1 + random.nextInt(board.order()));
            if (board.isBlank(cell) && next.firstDuplicate().isEmpty()) {
                board = next;
            }
        }
        return board;
    }
}
