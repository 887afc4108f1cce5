package io.quasigrid.engine.solve;

import io.quasigrid.engine.SupportedApi;
import java.util.Locale;

/** How many completions a square has. */
@SupportedApi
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
