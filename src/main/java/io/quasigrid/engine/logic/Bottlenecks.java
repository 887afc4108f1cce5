package io.quasigrid.engine.logic;

import static io.quasigrid.engine.logic.Candidates.NONE;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/**
 * Finds positions at which a player of singles has too few moves to choose from, whatever order they played in.
 *
 * <p>Such a position exists exactly when overlooking fewer than {@link #MOVES_ON_OFFER} cells stalls the solve. So
 * each single in turn is both overlooked and played. Not thread-safe.
 */
public final class Bottlenecks {
    /** An easy puzzle offers this many cells at every position, until fewer are left. */
    public static final int MOVES_ON_OFFER = 3;

    private final int order;
    private final Candidates[] boards = new Candidates[MOVES_ON_OFFER];
    private final int[] overlooked = new int[MOVES_ON_OFFER - 1];
    private int stalledDepth;

    public Bottlenecks(int order) {
        this.order = order;
        Arrays.setAll(boards, depth -> new Candidates(order));
    }

    /** A hole beyond some bottleneck, which would help as a given; or nothing, if the puzzle has no bottleneck. */
    public OptionalInt holeBeyond(int[] puzzle, RandomGenerator random) {
        boards[0].load(puzzle);
        if (!stalls(0)) {
            return OptionalInt.empty();
        }
        Candidates stalled = boards[stalledDepth];
        while (true) {
            int cell = random.nextInt(puzzle.length);
            if (Integer.bitCount(stalled.symbolsAt(cell / order, cell % order)) > 1) {
                return OptionalInt.of(cell);
            }
        }
    }

    private boolean stalls(int depth) {
        Candidates board = boards[depth];
        for (int line = board.nextForcedLine(); line != NONE; line = board.nextForcedLine()) {
            int move = board.candidateOn(line, board.mask(line));
            if (isOverlooked(move, depth)) {
                continue;
            }
            if (depth < overlooked.length && !board.isUnrivalled(move)) {
                overlooked[depth] = move;
                boards[depth + 1].copyFrom(board);
                if (stalls(depth + 1)) {
                    return true;
                }
            }
            board.place(move);
            // Overlooking a move that strikes nothing out is the same as playing it, which another branch does.
            for (int index = 0; index < depth; index++) {
                if (board.isUnrivalled(overlooked[index])) {
                    return false;
                }
            }
        }
        stalledDepth = depth;
        return board.holes() > depth;
    }

    private boolean isOverlooked(int move, int depth) {
        for (int index = 0; index < depth; index++) {
            if (overlooked[index] == move) {
                return true;
            }
        }
        return false;
    }
}
