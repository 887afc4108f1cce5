package io.quasigrid.engine.logic;

import org.jspecify.annotations.Nullable;

/**
 * Looks for one {@link Technique} on a board. Only {@link #find} has to be written. The other two methods serve the
 * generator, which calls them millions of times, so a common technique overrides them to avoid building steps.
 */
interface TechniqueFinder {
    /**
     * A step that places a symbol or removes a candidate that is still on the board, or null if there is none. The
     * board has no contradiction and must not be changed. An elimination is sought only when no single is left.
     */
    @Nullable
    Step find(CandidateGrid board);

    /** Makes the eliminations of one step, and says whether there was one. */
    default boolean eliminate(CandidateGrid board) {
        return eliminateAll(board, board);
    }

    /**
     * Makes on {@code copy} the eliminations that can be seen on {@code board}, and says whether there were any. By
     * default it makes only those of the first step.
     */
    default boolean eliminateAll(CandidateGrid board, CandidateGrid copy) {
        Step step = find(board);
        if (step != null) {
            step.eliminateOn(copy);
        }
        return step != null;
    }
}
