package io.quasigrid.engine.generate;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.SimplestPath;
import io.quasigrid.engine.square.Square;
import java.util.Locale;

/** The two kinds of puzzle. */
@SupportedApi
public enum Kind {
    /** Has exactly one solution, which deduction reaches. */
    LOGIC,
    /** Has holes near the phase transition; any valid completion wins. */
    OPEN;

    @Internal
    public SimplestPath simplestPath(Square givens, Square solution) {
        return this == OPEN ? SimplestPath.ofOpen(givens, solution) : SimplestPath.ofLogic(givens, solution);
    }

    /** Takes milliseconds for a logic puzzle, and about a tenth of a second for the largest open one. */
    public Depth measureDepth(Square givens, Square solution) {
        return this == OPEN ? Depth.ofOpen(givens, solution) : Depth.ofLogic(givens, solution);
    }

    /** The name that commands, JSON and pages use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
