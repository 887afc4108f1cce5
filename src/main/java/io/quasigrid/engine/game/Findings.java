package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import java.util.function.Supplier;

/**
 * Receives what a {@link Finder} finds. For each use of its technique the finder calls {@link #remove} for every
 * elimination, and then, if {@link #needReason} says so, {@link #explain}.
 */
@Internal
public interface Findings {
    /** The cell cannot hold these symbols. Those that it has already lost are ignored. */
    void remove(int cell, int symbols);

    /** Whether this use has eliminated something and a hint is being sought. */
    boolean needReason();

    /**
     * Ends a use.
     *
     * @param cost how hard it is to see, compared with other uses of the same technique, from 0 to about 100
     * @param reason called after the search if this use is chosen, so it may capture only values that stay as they are
     */
    void explain(int cost, Supplier<Reason> reason);
}
