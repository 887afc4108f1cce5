package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import org.jspecify.annotations.Nullable;

/**
 * The tuned local search: a random walk over partial squares, on a short leash. It keeps SRLS's focus on what is wrong
 * and its return to a good square, but treats rows, columns and symbols alike and draws a move instead of weighing all.
 * An iteration is a move.
 */
final class Walk implements LocalSearch {
    /** A square with no more than this many gaps above the fewest so far becomes the anchor. */
    private static final int SLACK = 3;
    /** With more than this many above the fewest, the walk goes back to the anchor. */
    private static final int LEASH = 8;

    private static final int DRAWS_PER_CHECK = 1000;
    private static final int DRAWS_PER_TURN = 100_000;
    private static final int NANOS_PER_DRAW = 8;

    private final Packing packing;
    private final Packing anchor;
    private int fewestGaps = Integer.MAX_VALUE / 2;
    private long draws;
    private long moves;

    Walk(Proposals proposals, @Nullable Square earlier, long seed) {
        packing = new Packing(proposals, seed);
        anchor = new Packing(proposals, seed);
        if (earlier != null) {
            packing.adopt(earlier);
        }
    }

    @Override
    public Status advance(long limit) {
        long lastMove = moves + Math.min(limit, DRAWS_PER_TURN);
        long lastDraw = draws + DRAWS_PER_TURN;
        while (packing.gaps() > 0 && moves < lastMove && draws < lastDraw) {
            int batch = (int) Math.min(lastMove - moves, DRAWS_PER_CHECK - draws % DRAWS_PER_CHECK);
            moves += packing.wander(batch);
            draws += batch;
            if (draws % DRAWS_PER_CHECK == 0) {
                checkLeash();
            }
        }
        return packing.gaps() == 0 ? Status.FOUND : Status.SEARCHING;
    }

    @Override
    public long iterations() {
        return moves;
    }

    @Override
    public long work() {
        return draws * NANOS_PER_DRAW;
    }

    @Override
    public int conflicts() {
        return packing.gaps();
    }

    @Override
    public Square square() {
        return packing.square();
    }

    private void checkLeash() {
        int gaps = packing.gaps();
        if (gaps <= fewestGaps + SLACK) {
            fewestGaps = Math.min(fewestGaps, gaps);
            anchor.copy(packing);
        } else if (gaps > fewestGaps + LEASH) {
            packing.copy(anchor);
        }
    }
}
