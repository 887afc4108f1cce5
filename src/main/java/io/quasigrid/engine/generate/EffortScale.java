package io.quasigrid.engine.generate;

import io.quasigrid.engine.logic.Difficulty;
import java.util.Arrays;

/**
 * The bands of search effort at one order. With P the typical effort at the peak of the curve for balanced holes,
 * expert starts at P, hard at P^0.85 and medium at P^0.5. Orders above the calibration use its last curve.
 */
final class EffortScale {
    private final int calibratedOrder;
    private final double peak;

    EffortScale(int order) {
        calibratedOrder = Math.min(order, PuzzleSpec.MAX_VERIFIED_ORDER);
        peak = curve(HolePattern.BALANCED).peak().effort();
    }

    Difficulty ofEffort(int effort) {
        Difficulty reached = Difficulty.EASY;
        for (Difficulty difficulty : Difficulty.values()) {
            reached = effort >= floor(difficulty) ? difficulty : reached;
        }
        return reached;
    }

    /** How far, as a logarithm, this effort is outside a band. It is above 0 whenever the effort is outside. */
    double distanceTo(Difficulty difficulty, int effort) {
        int side = ofEffort(effort).compareTo(difficulty);
        if (side == 0) {
            return 0;
        }
        double edge = side < 0
                ? floor(difficulty)
                : Arrays.stream(Difficulty.values())
                        .mapToDouble(this::floor)
                        .filter(floor -> floor > floor(difficulty))
                        .min()
                        .orElseThrow();
        return Math.abs(StrictMath.log((effort + 1) / (edge + 1))) + 0.01;
    }

    /** The hole ratio at which most puzzles fall in this band. */
    double ratioFor(Difficulty difficulty, HolePattern pattern) {
        double exponent =
                switch (difficulty) {
                    case EASY -> 0.1;
                    case MEDIUM -> 0.68;
                    case HARD -> 0.92;
                    case EXPERT -> 1;
                };
        return curve(pattern).ratioReaching(StrictMath.pow(peak, exponent));
    }

    /** The band that the calibration shows at this ratio. Expert is the stretch around the peak. */
    Difficulty ofRatio(double ratio, HolePattern pattern) {
        EffortCurve curve = curve(pattern);
        if (Math.abs(ratio - curve.peak().ratio()) <= 0.025) {
            return Difficulty.EXPERT;
        }
        return ofEffort((int) curve.effortAt(ratio));
    }

    private double floor(Difficulty difficulty) {
        return switch (difficulty) {
            case EASY -> 0;
            case MEDIUM -> StrictMath.pow(peak, 0.5);
            case HARD -> StrictMath.pow(peak, 0.85);
            case EXPERT -> peak;
        };
    }

    private EffortCurve curve(HolePattern pattern) {
        return EffortCurve.calibrated(calibratedOrder, pattern).orElseThrow();
    }
}
