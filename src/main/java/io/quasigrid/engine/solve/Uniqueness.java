package io.quasigrid.engine.solve;

import java.util.Locale;

/** How many completions a square has. */
public enum Uniqueness {
    NONE,
    UNIQUE,
    SEVERAL,
    /** The budget ran out. */
    UNKNOWN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
