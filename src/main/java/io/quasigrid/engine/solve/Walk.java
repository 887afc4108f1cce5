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

    /** The heat for the hardest squares, whose cells have up to {@link #TIGHT} candidates. */
    private static final double FULL_HEAT = 0.005;

    private static final double TIGHT = 6;
    /** With more candidates the walk needs to go uphill far less. The best heat was measured to fall by this power. */
    private static final double COOLING_POWER = 5;

    private static final double LEAST_HEAT = 1e-5;
    private static final int HEAT_STEP = 4;
    private static final long DRAWS_OF_A_STALL = 40_000_000;

    private static final int DRAWS_PER_CHECK = 1000;
    private static final int DRAWS_PER_TURN = 100_000;
    private static final int NANOS_PER_DRAW = 8;

    private final Packing packing;
    private final Packing anchor;
    private final Packing best;
    private final double usualHeat;
    private double heat;
    private long stalledAt = DRAWS_OF_A_STALL;
    private int fewestGaps = Integer.MAX_VALUE / 2;
    private long draws;
    private long moves;

    Walk(Proposals proposals, @Nullable Square earlier, long seed) {
        packing = new Packing(proposals, seed);
        anchor = new Packing(proposals, seed);
        best = new Packing(proposals, seed);
        double tightness = Math.min(1, TIGHT / proposals.needs().candidatesPerCell());
        usualHeat = Math.max(LEAST_HEAT, FULL_HEAT * StrictMath.pow(tightness, COOLING_POWER));
        heat = usualHeat;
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
            moves += packing.wander(batch, heat);
            draws += batch;
            if (draws % DRAWS_PER_CHECK == 0) {
                checkStall();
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
    public Square bestSquare() {
        return best.square();
    }

    @Override
    public Square square() {
        return packing.square();
    }

    /** A roomy square can hide a tight part, so a stalled walk tries each higher heat in turn. */
    private void checkStall() {
        if (packing.gaps() < fewestGaps) {
            stalledAt = draws + DRAWS_OF_A_STALL;
        } else if (draws >= stalledAt) {
            stalledAt = draws + DRAWS_OF_A_STALL;
            heat = heat * HEAT_STEP <= FULL_HEAT ? heat * HEAT_STEP : usualHeat;
        }
    }

    private void checkLeash() {
        int gaps = packing.gaps();
        if (gaps <= fewestGaps + 1) {
            best.copy(packing);
        }
        if (gaps <= fewestGaps + SLACK) {
            fewestGaps = Math.min(fewestGaps, gaps);
            anchor.copy(packing);
        } else if (gaps > fewestGaps + LEASH) {
            packing.copy(anchor);
        }
    }
}
