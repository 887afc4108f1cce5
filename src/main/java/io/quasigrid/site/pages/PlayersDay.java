package io.quasigrid.site.pages;

import io.quasigrid.site.competing.leaderboard.Streak;
import io.quasigrid.site.competing.leaderboard.StreakDay;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/**
 * Today's puzzles with one visitor's progress, and their streak.
 *
 * @param playedLately the names of the games whose dailies the visitor has played of late
 * @param end when the next puzzles come
 */
record PlayersDay(
        String date,
        List<PuzzleCard> cards,
        Set<String> playedLately,
        Streak streak,
        List<StreakDay> week,
        Instant end) {
    public List<PuzzleCard> plain() {
        return cards.stream().filter(card -> card.level().isPlain()).toList();
    }

    /** The games with clues that the visitor comes for, which the home page shows first. */
    public List<PuzzleCard> theirGames() {
        return cards.stream()
                .filter(card -> !card.level().isPlain()
                        && playedLately.contains(card.level().rules()))
                .toList();
    }

    public List<PuzzleCard> otherGames() {
        return cards.stream()
                .filter(card -> !card.level().isPlain()
                        && !playedLately.contains(card.level().rules()))
                .toList();
    }

    /** The dailies that make up this visitor's day: the plain ones, and those of the games that they play. */
    public List<PuzzleCard> own() {
        return cards.stream()
                .filter(card -> card.level().isPlain()
                        || card.begun()
                        || playedLately.contains(card.level().rules()))
                .toList();
    }

    public long unsolved() {
        return own().stream().filter(card -> card.time() == null).count();
    }
}
