package io.quasigrid.site.core.play;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that has one colour within one cell: the cell itself, and some of its notes. Colours are independent of each other,
 * so two boards merge as their notes do, by union.
 */
public record Tint(int colour, boolean cell, List<Integer> notes) {
    /** Colours count from 1. The number is part of the stored form of a board. */
    static final int COLOURS = 4;

    @JsonCreator
    static Tint fromJson(
            @JsonProperty("colour") int colour,
            @JsonProperty("cell") @Nullable Boolean cell,
            @JsonProperty("notes") @Nullable List<Integer> notes) {
        return new Tint(colour, Boolean.TRUE.equals(cell), notes == null ? List.of() : notes);
    }
}
