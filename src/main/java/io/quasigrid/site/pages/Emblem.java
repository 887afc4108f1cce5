package io.quasigrid.site.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The decorative picture on a puzzle's card, as SVG paths. It fills with the logo's shapes as the player progresses.
 * The pattern depends only on the id, so it reveals nothing of the grid.
 */
record Emblem(int size, String squares, String circles, String quarters, String blanks) {
    private static final int PITCH = 10;
    private static final int LARGEST_ORDER = 12;
    private static final int PERCENT_FILLED_AT_FIRST = 45;

    private static final List<String> SHAPES = List.of(
            "m3 1h4q2 0 2 2v4q0 2-2 2h-4q-2 0-2-2v-4q0-2 2-2",
            "m1 5a4 4 0 0 0 8 0a4 4 0 0 0-8 0",
            "m1 9v-8a8 8 0 0 1 8 8z",
            "m4 5a1 1 0 0 0 2 0a1 1 0 0 0-2 0");
    private static final int BLANK = 3;

    static Emblem of(long id, int puzzleOrder, int percentSolved) {
        int order = Math.min(puzzleOrder, LARGEST_ORDER);
        List<Integer> cells =
                new ArrayList<>(IntStream.range(0, order * order).boxed().toList());
        Collections.shuffle(cells, new Random(id));
        int percent = PERCENT_FILLED_AT_FIRST + (100 - PERCENT_FILLED_AT_FIRST) * percentSolved / 100;
        List<StringBuilder> paths =
                SHAPES.stream().map(shape -> new StringBuilder()).toList();
        for (int turn = 0; turn < cells.size(); turn++) {
            int row = cells.get(turn) / order;
            int col = cells.get(turn) % order;
            int shape = turn * 100 < percent * cells.size() ? Math.floorMod(col - row, BLANK) : BLANK;
            paths.get(shape).append("M" + col * PITCH + " " + row * PITCH + SHAPES.get(shape));
        }
        return new Emblem(
                order * PITCH,
                paths.get(0).toString(),
                paths.get(1).toString(),
                paths.get(2).toString(),
                paths.get(BLANK).toString());
    }
}
