package io.quasigrid.engine.generate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Puts givens back until a player of singles has {@link #MOVES_ON_OFFER} cells to choose from at every position,
 * whatever order they play in.
 *
 * <p>A position with fewer exists exactly when overlooking one or two holes stalls the solve. So this solves the puzzle
 * once for every pair of holes, 64 pairs at a time: each bit of a long is a player who overlooks a different pair.
 */
final class BottleneckRemover {
    /** Until fewer holes than this are left. */
    static final int MOVES_ON_OFFER = 3;
    /** A move is a single if its cell has no other symbol, or its symbol no other place in the row, or in the column. */
    private static final int WAYS = 3;

    private final int order;
    private final int[] puzzle;
    private final int[] solution;
    private final int[] holes;
    /** For each hole and way, its rival candidates, each as the two other cells whose filling would strike it out. */
    private final int[] rivals;

    private final int[] rivalsEnd;
    // By cell, a bit for each player.
    private final long[] noticed;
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
        noticed = new long[puzzle.length];
        filled = new long[puzzle.length];
        Arrays.setAll(rivalsEnd, this::rivalsStart);
        listRivals();
    }

    void widen(Symmetry symmetry, RandomGenerator random) {
        Arrays.fill(noticed, ~0L);
        long player = 1;
        for (int first = 0; first < holes.length; first++) {
            for (int second = 0; second <= first; second++) {
                noticed[holes[first]] &= ~player;
                noticed[holes[second]] &= ~player;
                player = Long.rotateLeft(player, 1);
                if (player == 1 || second == holes.length - 1) {
                    // More givens stall nobody, so earlier players need no second look.
                    seeThrough(symmetry, random);
                    Arrays.fill(noticed, ~0L);
                }
            }
        }
    }

    private void seeThrough(Symmetry symmetry, RandomGenerator random) {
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

    /** Plays until nobody can move, and gives the players who are left with a hole that they do not overlook. */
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
        return noticed[hole] & ~filled[hole];
    }

    private long unrivalled(int way) {
        long players = ~0L;
        for (int rival = rivalsStart(way); rival < rivalsEnd[way]; rival += 2) {
            players &= filled[rivals[rival]] | filled[rivals[rival + 1]];
        }
        return players;
    }

    /** A false candidate lasts until its cell is filled, or the true cell of its symbol in the row, or in the column. */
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
