package io.quasigrid.engine.generate;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import java.util.Locale;

/** How a logic puzzle's givens are laid out. */
@SupportedApi
public enum Symmetry {
    NONE,
    /** The pattern of givens looks the same after half a turn. */
    ROTATIONAL;

    /** The cell that must be given exactly when this one is. */
    @Internal
    public int partner(int cell, int order) {
        return this == NONE ? cell : order * order - 1 - cell;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
