package io.quasigrid.site.profile;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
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
        long millis,
        boolean assisted,
        Instant solvedAt,
        @Nullable String state) {

    /** Such as "easy" or "open". */
    public String tone() {
        return kind == Kind.OPEN ? kind.toString() : difficulty.toString();
    }

    public String label() {
        return Character.toUpperCase(tone().charAt(0)) + tone().substring(1) + " " + order + "×" + order;
    }
}
