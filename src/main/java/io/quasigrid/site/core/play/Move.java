package io.quasigrid.site.core.play;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change to one cell: a value (0 erases), the cell's whole set of notes, or all that has one colour in it. Rows and
 * columns count from 1. Play, hints, the stored log and replays all use this form.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Move(
        int row,
        int col,
        @Nullable Integer value,
        @Nullable List<Integer> notes,
        @Nullable Tint tint) {

    public static Move place(int row, int col, int value) {
        return new Move(row, col, value, null, null);
    }

    public static Move note(int row, int col, List<Integer> notes) {
        return new Move(row, col, null, notes, null);
    }

    public static Move tint(int row, int col, Tint tint) {
        return new Move(row, col, null, null, tint);
    }
}
