package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.Phrases;
import io.quasigrid.engine.text.Message;
import java.util.Arrays;
import java.util.List;

/** Cells, counted row by row from 0, as hints and JSON show them. */
@Internal
public final class Cells {
    private Cells() {}

    /** "row 3, column 5" */
    public static Message name(int cell, int order) {
        return Phrases.cell(Candidate.inCell(cell, order, 1));
    }

    public static Highlight marked(Highlight before, CellRole role, int order, int... cells) {
        return before.withCells(
                Arrays.stream(cells)
                        .mapToObj(cell -> Candidate.inCell(cell, order, 1))
                        .toList(),
                role);
    }

    /** Shades the cells as a row or a column is shaded. */
    public static Highlight area(int order, int... cells) {
        return marked(Highlight.NOTHING, CellRole.AREA, order, cells);
    }

    /** The row and the column, counted from 1. */
    public static List<Integer> toJson(int cell, int order) {
        return List.of(cell / order + 1, cell % order + 1);
    }

    /** Whether two cells share a side. */
    public static boolean touch(int cell, int other, int order) {
        return Math.abs(cell / order - other / order) + Math.abs(cell % order - other % order) == 1;
    }

    /** The cell beside this one in a direction (0 is up, then clockwise), or -1 at the board's edge. */
    public static int neighbour(int cell, int direction, int order) {
        return switch (direction) {
            case 0 -> cell >= order ? cell - order : -1;
            case 1 -> cell % order < order - 1 ? cell + 1 : -1;
            case 2 -> cell < order * (order - 1) ? cell + order : -1;
            default -> cell % order > 0 ? cell - 1 : -1;
        };
    }
}
