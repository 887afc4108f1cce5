package io.quasigrid.site.archive;

import java.util.Locale;

/** How far a player has got with a daily. */
enum Progress {
    NEW("Not begun"),
    PLAYING("Begun"),
    SOLVED("Solved on the day"),
    /** Solved, but not ranked. */
    LATE("Solved later");

    private final String title;

    Progress(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The name that JSON and stylesheets use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
