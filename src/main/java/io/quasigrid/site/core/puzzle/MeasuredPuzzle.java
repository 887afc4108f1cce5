package io.quasigrid.site.core.puzzle;

import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.logic.Depth;

/** A new puzzle with its depth, ready to store. */
public record MeasuredPuzzle(GradedPuzzle graded, Depth depth) {
    /** Measuring can take a tenth of a second, so call this outside any transaction. */
    public static MeasuredPuzzle of(GradedPuzzle graded) {
        return new MeasuredPuzzle(graded, graded.measureDepth());
    }
}
