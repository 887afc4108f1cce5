package io.quasigrid.engine.generate;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;

/** Holes / order^1.55: the scale on which the phase transition falls at about the same place for every order. */
@SupportedApi
public final class HoleRatio {
    private static final double EXPONENT = 1.55;

    private HoleRatio() {}

    public static double of(Square givens) {
        return of(givens.order(), givens.holes());
    }

    public static double of(int order, int holes) {
        return holes / StrictMath.pow(order, EXPONENT);
    }

    public static int holes(int order, double ratio) {
        return (int) Math.rint(ratio * StrictMath.pow(order, EXPONENT));
    }
}
