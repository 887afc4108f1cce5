package io.quasigrid.engine.question;

import io.quasigrid.engine.logic.Difficulty;

/** The level of a question, which is set by the fewest singles that fill its cell. */
final class Levels {
    /** Any longer path is expert too, but is not generated, since it is too much to hold in the head. */
    private static final int MOST_EXPERT_STEPS = 8;

    private Levels() {}

    static Difficulty ofSteps(int steps) {
        for (Difficulty level : Difficulty.values()) {
            if (steps <= mostSteps(level)) {
                return level;
            }
        }
        return Difficulty.EXPERT;
    }

    static int mostSteps(Difficulty level) {
        return switch (level) {
            case EASY -> 1;
            case MEDIUM -> 2;
            case HARD -> 4;
            case EXPERT -> MOST_EXPERT_STEPS;
        };
    }
}
