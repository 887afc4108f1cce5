package io.quasigrid.engine.logic;

import io.quasigrid.engine.SupportedApi;
import java.util.Locale;

/** For a logic puzzle, the smallest set of techniques that solves it; for an open one, a band of search effort. */
@SupportedApi
public enum Difficulty {
    EASY,
    MEDIUM,
    HARD,
    EXPERT;

    /** The name that commands, JSON and pages use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
