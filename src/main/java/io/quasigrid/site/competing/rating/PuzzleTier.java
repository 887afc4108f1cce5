package io.quasigrid.site.competing.rating;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.site.core.practice.PracticeMenu;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A difficulty and size of puzzle, and the rating that such a puzzle has before anyone has played it. */
record PuzzleTier(Difficulty difficulty, int order) {
    /** The practice puzzles on offer, easiest first. */
    static final List<PuzzleTier> TIERS = List.of(
            new PuzzleTier(Difficulty.EASY, 4),
            new PuzzleTier(Difficulty.EASY, 6),
            new PuzzleTier(Difficulty.EASY, 9),
            new PuzzleTier(Difficulty.MEDIUM, 7),
            new PuzzleTier(Difficulty.MEDIUM, 9),
            new PuzzleTier(Difficulty.HARD, 8),
            new PuzzleTier(Difficulty.HARD, 10),
            new PuzzleTier(Difficulty.EXPERT, 9),
            new PuzzleTier(Difficulty.EXPERT, 12));

    /** Smaller than a new player's, because a puzzle's grade already predicts its rating. */
    private static final double DEVIATION = 200;

    static PuzzleTier nearest(double rating) {
        return Collections.min(
                TIERS, Comparator.comparingDouble(tier -> Math.abs(tier.prior().rating() - rating)));
    }

    /** The logic dailies start at 1300, 1600, 1900 and 2200, and each further row adds 50. */
    Glicko prior() {
        int base =
                switch (difficulty) {
                    case EASY -> 1000;
                    case MEDIUM -> 1250;
                    case HARD -> 1500;
                    case EXPERT -> 1750;
                };
        return new Glicko(base + 50 * order, DEVIATION, Glicko.NEWCOMER.volatility());
    }

    String practiceUrl() {
        return PracticeMenu.dealUrl(new PuzzleSpec(Kind.LOGIC, order, difficulty));
    }
}
