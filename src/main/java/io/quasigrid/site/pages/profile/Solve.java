package io.quasigrid.site.pages.profile;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.site.core.display.Level;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A finished attempt.
 *
 * @param millis the ranked time if there is one, and otherwise the time that the player spent unpaused
 * @param state that of the result, if the solve was ranked
 */
record Solve(
        long attemptId,
        Kind kind,
        Difficulty difficulty,
        int order,
        String rules,
        long millis,
        boolean assisted,
        Instant solvedAt,
        @Nullable String state) {

    public Level level() {
        return new Level(kind, difficulty, order, rules);
    }

    public String label() {
        return level().shortLabel();
    }
}
