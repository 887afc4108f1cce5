package io.quasigrid.site.pages.archive;

import java.util.Locale;

/** How far a player has got with a daily. */
enum Progress {
    NEW,
    PLAYING,
    SOLVED,
    /** Solved, but not ranked. */
    LATE;

    /** The name that JSON and stylesheets use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
