package io.quasigrid.site.play;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change to one cell: a value (0 erases), or the cell's whole set of notes. Rows and columns count from 1. Play,
 * hints, the stored log and replays all use this form.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Move(
        int row, int col, @Nullable Integer value, @Nullable List<Integer> notes) {

    public static Move place(int row, int col, int value) {
        return new Move(row, col, value, null);
    }

    public static Move note(int row, int col, List<Integer> notes) {
        return new Move(row, col, null, notes);
    }
}
