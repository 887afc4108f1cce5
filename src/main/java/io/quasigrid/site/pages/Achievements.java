package io.quasigrid.site.pages;

import io.quasigrid.engine.text.Message;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.core.puzzle.ExpectedTimes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses what to say about a solve: how its time compares, and whether it is a milestone. */
final class Achievements {
    /** Fewer times than this say little about a puzzle. */
    private static final int MIN_OTHER_PLAYERS = 5;

    private static final Set<Integer> EARLY_SOLVE_MILESTONES = Set.of(1, 10, 25, 50);
    private static final Set<Integer> EARLY_STREAK_MILESTONES = Set.of(3, 7, 14, 30, 50);

    private Achievements() {}

    /**
     * Compares with other players or, where too few have played, with the expected time. An open puzzle has none, and
     * is compared with the player's own best.
     *
     * @param counts whether the time is one to be proud of: made without help, and not in doubt
     * @param othersMillis fastest first
     */
    static Optional<Message> comparison(
            long millis,
            boolean counts,
            List<Long> othersMillis,
            @Nullable Integer expectedSeconds,
            @Nullable Long earlierBestMillis) {
        if (othersMillis.size() >= MIN_OTHER_PLAYERS) {
            String usual = Figures.time(othersMillis.get(othersMillis.size() / 2));
            long percent =
                    100 * othersMillis.stream().filter(other -> other > millis).count() / othersMillis.size();
            return Optional.of(
                    counts && percent >= 50
                            ? Message.of("finish.fasterThan").with("percent", percent)
                            : Message.of("finish.othersTake").with("time", usual));
        }
        if (expectedSeconds != null) {
            return Optional.of(Message.of("finish.expected")
                    .with("faster", counts && millis < 1000L * expectedSeconds ? "yes" : "no")
                    .with("time", ExpectedTimes.inWords(expectedSeconds)));
        }
        return Optional.ofNullable(earlierBestMillis)
                .map(best -> Message.of("finish.earlierBest").with("time", Figures.time(best)));
    }

    /** @param solves how many puzzles the player has solved, with this one */
    static Optional<Message> ofSolves(int solves) {
        return EARLY_SOLVE_MILESTONES.contains(solves) || solves % 100 == 0
                ? Optional.of(Message.of("finish.milestone.solves").with("count", solves))
                : Optional.empty();
    }

    static Optional<Message> ofStreak(int days) {
        return EARLY_STREAK_MILESTONES.contains(days) || (days > 0 && (days % 100 == 0 || days % 365 == 0))
                ? Optional.of(Message.of("finish.milestone.streak").with("days", days))
                : Optional.empty();
    }
}
