package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;

/**
 * What a deep puzzle must measure. At each order the bands of guess odds do not overlap, so the odds fall with every
 * grade.
 *
 * @param open whether it has several solutions; otherwise it has one
 * @param walls at least this many
 * @param leastOdds its guess odds are above this
 * @param mostOdds and no more than this
 */
@Internal
public record DepthTarget(
        boolean open, int order, Difficulty difficulty, int walls, double leastOdds, double mostOdds) {
    public static final double LEAST_CAREFUL_ODDS = 0.8;
    /** Every deep puzzle opens with at least this many singles. */
    public static final int OPENING_SINGLES = 3;
    /** The share of the solve that must lie between the first wall and the last. */
    private static final double LEAST_SPAN = 0.2;

    /** Small boards have room for fewer walls, so their bands are the lowest that the search reaches in seconds. */
    public static DepthTarget ofLogic(int order, Difficulty difficulty) {
        return switch (Math.max(order, 6)) {
            case 6 -> of(false, order, difficulty, new int[] {1, 1, 2}, new double[] {0.5, 0.43, 0.32});
            case 7 -> of(false, order, difficulty, new int[] {2, 2, 3}, new double[] {0.25, 0.225, 0.17});
            case 8 -> of(false, order, difficulty, new int[] {2, 3, 4}, new double[] {0.25, 0.15, 0.11});
            default -> of(false, order, difficulty, new int[] {2, 3, 4}, new double[] {0.25, 0.15, 0.08});
        };
    }

    public static DepthTarget ofOpen(int order, Difficulty difficulty) {
        return order < 10
                ? of(true, order, difficulty, new int[] {1, 2, 3}, new double[] {0.5, 0.3, 0.15})
                : of(true, order, difficulty, new int[] {1, 2, 4}, new double[] {0.5, 0.25, 0.1});
    }

    /** The arrays are for medium, hard and expert. */
    private static DepthTarget of(boolean open, int order, Difficulty difficulty, int[] walls, double[] odds) {
        return switch (difficulty) {
            case EASY -> new DepthTarget(open, order, difficulty, 0, odds[0], 1);
            case MEDIUM -> new DepthTarget(open, order, difficulty, walls[0], odds[1], odds[0]);
            case HARD -> new DepthTarget(open, order, difficulty, walls[1], odds[2], odds[1]);
            case EXPERT -> new DepthTarget(open, order, difficulty, walls[2], 0, odds[2]);
        };
    }

    /**
     * How far, as a logarithm, measured guess odds are outside the band; 0 inside it. The band is narrowed by about
     * three standard errors of {@link Depth#guessOdds}, which are larger where games are longer.
     */
    public double oddsShortfall(double odds) {
        double margin = open || difficulty == Difficulty.EXPERT ? 0.06 : 0.02;
        double above = mostOdds == 1 ? 0 : StrictMath.log(odds / (mostOdds * (1 - margin)));
        return Math.max(0, Math.max(above, StrictMath.log(leastOdds * (1 + margin) / odds)));
    }

    /**
     * How far walls are from being spread along the solve; 0 if they are. The last comes after a third of the moves, or
     * two fifths if there are to be more than two.
     *
     * @param first the share of the moves made before the first wall
     * @param last the share made before the last
     */
    public double spreadShortfall(double first, double last) {
        if (walls < 2 || order <= 6) {
            return 0;
        }
        return Math.max(0, (walls == 2 ? 1.0 / 3 : 0.4) - last) + Math.max(0, LEAST_SPAN - (last - first));
    }
}
