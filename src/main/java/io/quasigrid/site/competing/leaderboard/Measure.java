package io.quasigrid.site.competing.leaderboard;

import java.util.Locale;

/** What a leaderboard is ordered by. */
public enum Measure {
    TIME,
    POINTS,
    PUZZLES,
    DAYS;

    /** The name that JSON and pages use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
