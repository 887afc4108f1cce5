package io.quasigrid.engine.generate;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * How hard a puzzle is, and on what evidence.
 *
 * @param effort for a logic puzzle, the sum of its steps' weights; for an open one, measured search work, or 0 if the
 *     difficulty is estimated
 * @param techniques what the simplest solve of a logic puzzle uses, simplest first; empty for an open one
 * @param holeRatio holes / order^1.55
 * @param srlsIterations what SRLS took to complete the givens, or {@link #NOT_COMPLETED}
 * @param estimated whether the difficulty was read from the hole ratio, because measuring would take too long
 */
@SupportedApi
public record Grade(
        Difficulty difficulty,
        int effort,
        Set<Technique> techniques,
        double holeRatio,
        long srlsIterations,
        boolean estimated,
        int graderVersion) {

    /** SRLS ran out of work. This happens only above order 30, to puzzles that the site never stores. */
    public static final long NOT_COMPLETED = -1;

    public Grade {
        Set<Technique> sorted = EnumSet.noneOf(Technique.class);
        sorted.addAll(techniques);
        techniques = Collections.unmodifiableSet(sorted);
    }

    /** Whether SRLS completed the puzzle from its givens alone. */
    public boolean verified() {
        return srlsIterations != NOT_COMPLETED;
    }
}
