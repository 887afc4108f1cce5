package io.quasigrid.engine.generate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Puts givens back until every position offers singles in at least {@link #MOVES_ON_OFFER} cells, in whatever order the
 * moves are made.
 *
 * <p>A position with fewer exists exactly when singles get stuck if one or two holes are never filled. So this solves
 * the puzzle by singles once for every pair of holes, skipping that pair. It runs 64 of these solves in parallel, one
 * in each bit of a long; the code calls each of them a player.
 */
final class BottleneckRemover {
    /** This holds until fewer holes than this are left. */
    static final int MOVES_ON_OFFER = 3;
    /**
     * A move is a single if its cell has no other symbol, or its symbol no other place in the row, or in the column.
     */
    private static final int WAYS = 3;

    private final int order;
    private final int[] puzzle;
    private final int[] solution;
    private final int[] holes;
    /** For each hole and way, its competing candidates, each as the two cells either of which eliminates it. */
    private final int[] rivals;

    private final int[] rivalsEnd;
    // By cell, a bit for each player: whether they may fill it, and whether it is filled.
    private final long[] allowed;
    private final long[] filled;

    BottleneckRemover(int order, int[] puzzle, int[] solution) {
        this.order = order;
        this.puzzle = puzzle;
        this.solution = solution;
        holes = IntStream.range(0, puzzle.length)
                .filter(cell -> puzzle[cell] == 0)
                .toArray();
        rivals = new int[WAYS * puzzle.length * 2 * order];
        rivalsEnd = new int[WAYS * puzzle.length];
        allowed = new long[puzzle.length];
        filled = new long[puzzle.length];
        Arrays.setAll(rivalsEnd, this::rivalsStart);
        listRivals();
    }

    void widen(Symmetry symmetry, RandomGenerator random) {
        Arrays.fill(allowed, ~0L);
        long player = 1;
        for (int first = 0; first < holes.length; first++) {
            for (int second = 0; second <= first; second++) {
                allowed[holes[first]] &= ~player;
                allowed[holes[second]] &= ~player;
                player = Long.rotateLeft(player, 1);
                if (player == 1 || second == holes.length - 1) {
                    // Adding givens cannot make a solve stick, so earlier batches need not be run again.
                    addGivensUntilSolved(symmetry, random);
                    Arrays.fill(allowed, ~0L);
                }
            }
        }
    }

    private void addGivensUntilSolved(Symmetry symmetry, RandomGenerator random) {
        for (int hole : holes) {
            filled[hole] = puzzle[hole] == 0 ? 0 : ~0L;
        }
        for (long stalled = playSingles(); stalled != 0; stalled = playSingles()) {
            int hole;
            do {
                hole = holes[random.nextInt(holes.length)];
            } while ((waiting(hole) & Long.lowestOneBit(stalled)) == 0);
            give(hole);
            give(symmetry.partner(hole, order));
        }
    }

    private void give(int cell) {
        puzzle[cell] = solution[cell];
        filled[cell] = ~0L;
    }

    /** Places singles until none is left, and returns the players who are stuck with a hole that they may fill. */
    private long playSingles() {
        long moved;
        long stalled;
        do {
            moved = 0;
            stalled = 0;
            for (int hole : holes) {
                long waiting = waiting(hole);
                if (waiting != 0) {
                    long moving = waiting
                            & (unrivalled(WAYS * hole) | unrivalled(WAYS * hole + 1) | unrivalled(WAYS * hole + 2));
                    filled[hole] |= moving;
                    moved |= moving;
                    stalled |= waiting & ~moving;
                }
            }
        } while (moved != 0 && stalled != 0);
        return stalled;
    }

    private long waiting(int hole) {
        return allowed[hole] & ~filled[hole];
    }

    private long unrivalled(int way) {
        long players = ~0L;
        for (int rival = rivalsStart(way); rival < rivalsEnd[way]; rival += 2) {
            players &= filled[rivals[rival]] | filled[rivals[rival + 1]];
        }
        return players;
    }

    /** A false candidate is eliminated by filling its cell, or the cell that holds its symbol in the row or column. */
    private void listRivals() {
        int[] inRow = new int[puzzle.length];
        int[] inCol = new int[puzzle.length];
        for (int cell = 0; cell < puzzle.length; cell++) {
            inRow[cell / order * order + solution[cell] - 1] = cell;
            inCol[cell % order * order + solution[cell] - 1] = cell;
        }
        for (int hole : holes) {
            for (int symbol = 0; symbol < order; symbol++) {
                int rowMate = inRow[hole / order * order + symbol];
                int colMate = inCol[hole % order * order + symbol];
                if (rowMate != hole && puzzle[rowMate] == 0 && puzzle[colMate] == 0) {
                    addRival(WAYS * hole, rowMate, colMate);
                    addRival(WAYS * rowMate + 1, hole, colMate);
                    addRival(WAYS * colMate + 2, hole, rowMate);
                }
            }
        }
    }

    private void addRival(int way, int oneCell, int otherCell) {
        rivals[rivalsEnd[way]++] = oneCell;
        rivals[rivalsEnd[way]++] = otherCell;
    }

    private int rivalsStart(int way) {
        return way * 2 * order;
    }
}
