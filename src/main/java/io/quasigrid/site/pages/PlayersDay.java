package io.quasigrid.site.pages;

import io.quasigrid.site.competing.leaderboard.Streak;
import io.quasigrid.site.competing.leaderboard.StreakDay;
import java.time.Instant;
import java.util.List;

/**
 * Today's puzzles with one visitor's progress, and their streak.
 *
 * @param end when the next puzzles come
 */
record PlayersDay(String date, List<PuzzleCard> cards, Streak streak, List<StreakDay> week, Instant end) {
    public long unsolved() {
        return cards.stream().filter(card -> card.time() == null).count();
    }
}
