package io.quasigrid.engine.generate;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.square.Square;

/** A puzzle with its grade. An open puzzle's {@code solution} is one of possibly many. */
@SupportedApi
public record GradedPuzzle(Kind kind, Square givens, Square solution, Grade grade) {

    /** @throws IllegalArgumentException above order {@value Depth#MAX_ORDER} */
    public Depth measureDepth() {
        return kind.measureDepth(givens, solution);
    }
}
