package io.quasigrid.site.competing.leaderboard;

/** Days in a row with a ranked daily solve. The current streak is still alive while today's is to be done. */
public record Streak(int current, int best, boolean solvedToday) {
    public static final Streak NONE = new Streak(0, 0, false);
}
