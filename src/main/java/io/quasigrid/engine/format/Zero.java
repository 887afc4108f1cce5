package io.quasigrid.engine.format;

import io.quasigrid.engine.SupportedApi;
import java.util.Locale;

/** What 0 means in a grid. */
@SupportedApi
public enum Zero {
    /** Tell from the content, and refuse where that leaves doubt. */
    DETECT,
    BLANK,
    SYMBOL;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
