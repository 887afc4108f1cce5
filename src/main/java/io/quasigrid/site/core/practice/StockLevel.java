package io.quasigrid.site.core.practice;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Difficulty;
import java.util.Set;

/** How many puzzles of one spec are in stock, and how many should be, given how many were dealt lately. */
record StockLevel(PuzzleSpec spec, int held, int dealtLately) {
    static final int MOST_HELD = 30;
    /** Large open puzzles take seconds to make and an hour to solve. */
    private static final int MOST_HELD_IF_LARGE = 4;

    private static final int HELD_IF_POPULAR = 5;
    private static final int RESERVE = 2;

    /** The sizes of the dailies, and what "a puzzle at my level" deals. */
    private static final Set<PuzzleSpec> POPULAR = Set.of(
            deep(Kind.LOGIC, 7, Difficulty.MEDIUM),
            deep(Kind.LOGIC, 9, Difficulty.MEDIUM),
            deep(Kind.LOGIC, 8, Difficulty.HARD),
            deep(Kind.LOGIC, 10, Difficulty.HARD),
            deep(Kind.LOGIC, 9, Difficulty.EXPERT),
            deep(Kind.LOGIC, 12, Difficulty.EXPERT),
            deep(Kind.OPEN, 10, Difficulty.EXPERT));

    /** Whether people are likely to ask for more than it holds. */
    boolean isShortOfDemand() {
        int most = spec.order() > PuzzleSpec.MAX_LOGIC_ORDER ? MOST_HELD_IF_LARGE : MOST_HELD;
        return held < Math.min(most, (POPULAR.contains(spec) ? HELD_IF_POPULAR : 0) + 2 * dealtLately);
    }

    boolean isShortOfReserve() {
        return held < RESERVE;
    }

    private static PuzzleSpec deep(Kind kind, int order, Difficulty difficulty) {
        return new PuzzleSpec(kind, order, difficulty).withDeep(true);
    }
}
