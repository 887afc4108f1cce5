package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import org.jspecify.annotations.Nullable;

/**
 * The tuned local search, which the docs call the walk: a random walk over partial squares that have no duplicate,
 * until no cell is blank. {@link PartialCover} makes the moves and {@link MarginalTable} weights them. This class sets
 * the chance of an uphill move, and returns to a saved square (the anchor) when the blanks grow too many. An iteration
 * is a move. "The walk" in docs/internals/solver.md gives the whole algorithm.
 */
final class RandomWalkSearch implements LocalSearch {
    /** A square with at most this many blanks more than the fewest so far becomes the anchor. */
    private static final int ANCHOR_MARGIN = 2;
    /** With more than this many blanks above the fewest, the walk returns to the anchor. */
    private static final int RETURN_MARGIN = 8;

    /** The chance of an uphill move on the hardest squares, which have up to {@link #TIGHT} candidates a cell. */
    private static final double MAX_UPHILL_CHANCE = 0.009;

    private static final double TIGHT = 5.25;
    /** With more candidates, the best chance of an uphill move was measured to fall by this power. */
    private static final double UPHILL_POWER = 4;

    private static final double MIN_UPHILL_CHANCE = 1e-5;
    private static final int UPHILL_STEP = 4;
    private static final long DRAWS_OF_A_STALL = 40_000_000;

    private static final int DRAWS_PER_CHECK = 5000;
    private static final int DRAWS_PER_TURN = 100_000;
    private static final int NANOS_PER_DRAW = 4;

    private final PartialCover current;
    private final PartialCover anchor;
    private final PartialCover best;
    private final double usualUphillChance;
    private double uphillChance;
    private long stalledAt = DRAWS_OF_A_STALL;
    private int fewestBlanks = Integer.MAX_VALUE / 2;
    private long nextCheck = DRAWS_PER_CHECK;
    private long moves;

    RandomWalkSearch(MarginalTable marginals, @Nullable Square earlier, long seed) {
        current = new PartialCover(marginals, seed);
        anchor = new PartialCover(marginals, seed);
        best = new PartialCover(marginals, seed);
        double tightness = Math.min(1, TIGHT / marginals.cover().candidatesPerCell());
        usualUphillChance = Math.max(MIN_UPHILL_CHANCE, MAX_UPHILL_CHANCE * StrictMath.pow(tightness, UPHILL_POWER));
        uphillChance = usualUphillChance;
        if (earlier != null) {
            current.adopt(earlier);
        }
    }

    @Override
    public Status advance(long limit) {
        long lastMove = moves + Math.min(limit, DRAWS_PER_TURN);
        long lastDraw = current.draws() + DRAWS_PER_TURN;
        while (current.blanks() > 0 && moves < lastMove && current.draws() < lastDraw) {
            moves += current.move((int) (lastMove - moves), nextCheck, uphillChance);
            if (moves < lastMove) {
                nextCheck = current.draws() + DRAWS_PER_CHECK;
                checkStall();
                saveOrRestoreAnchor();
            }
        }
        return current.blanks() == 0 ? Status.FOUND : Status.SEARCHING;
    }

    @Override
    public long iterations() {
        return moves;
    }

    @Override
    public long work() {
        return current.draws() * NANOS_PER_DRAW;
    }

    @Override
    public int conflicts() {
        return current.blanks();
    }

    @Override
    public Square bestSquare() {
        return best.square();
    }

    @Override
    public Square square() {
        return current.square();
    }

    /** A square with many candidates may still have a tight part, so a stalled walk tries higher uphill chances. */
    private void checkStall() {
        if (current.blanks() < fewestBlanks) {
            stalledAt = current.draws() + DRAWS_OF_A_STALL;
        } else if (current.draws() >= stalledAt) {
            stalledAt = current.draws() + DRAWS_OF_A_STALL;
            uphillChance =
                    uphillChance * UPHILL_STEP <= MAX_UPHILL_CHANCE ? uphillChance * UPHILL_STEP : usualUphillChance;
        }
    }

    private void saveOrRestoreAnchor() {
        int blanks = current.blanks();
        if (blanks <= fewestBlanks + 1) {
            best.copy(current);
        }
        if (blanks <= fewestBlanks + ANCHOR_MARGIN) {
            fewestBlanks = Math.min(fewestBlanks, blanks);
            anchor.copy(current);
        } else if (blanks > fewestBlanks + RETURN_MARGIN) {
            current.copy(anchor);
        }
    }
}
