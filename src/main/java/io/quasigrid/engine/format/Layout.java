package io.quasigrid.engine.format;

import io.quasigrid.engine.SupportedApi;
import java.util.Locale;

/** Which cells of a table make the square. It matters only where the content leaves that in doubt. */
@SupportedApi
public enum Layout {
    /** Tell from the content, and refuse where that leaves doubt. */
    DETECT,
    /** One square, with the rows and columns that could be a margin or labels. */
    WHOLE,
    /** Without them, and without the gaps between squares that stand side by side. */
    TRIMMED,
    /** A square on each line, or in a list of cells a given on each line. */
    LINES;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
