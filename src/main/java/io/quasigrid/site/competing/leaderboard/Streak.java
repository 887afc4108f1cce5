package io.quasigrid.site.competing.leaderboard;

/**
 * Days with a ranked daily solve, in a row apart from those that are forgiven. The current streak is still alive while
 * today's is to be done.
 *
 * @param spareDay whether the next missed day would be forgiven
 */
public record Streak(int current, int best, boolean solvedToday, boolean spareDay) {
    public static final Streak NONE = new Streak(0, 0, false, false);
}
