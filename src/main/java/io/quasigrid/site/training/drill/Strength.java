package io.quasigrid.site.training.drill;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.quasigrid.engine.logic.Technique;
import org.jspecify.annotations.Nullable;

/**
 * How a player's latest encounters with a technique went.
 *
 * @param right drills answered rightly
 * @param missed drills answered wrongly or given up
 * @param hinted puzzles in which they took a hint that needed the technique
 */
public record Strength(Technique technique, int right, int missed, int hinted) {
    public int encounters() {
        return right + missed + hinted;
    }

    /** Null for a technique that the player has not met. */
    @JsonProperty
    public @Nullable Integer percent() {
        return encounters() == 0 ? null : Integer.valueOf(Math.round(100f * right / encounters()));
    }

    /** Laplace's rule of succession, by which five misses are weaker than one. */
    double estimate() {
        return (right + 1.0) / (encounters() + 2);
    }
}
