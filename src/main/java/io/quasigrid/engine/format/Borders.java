package io.quasigrid.engine.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;

/** The lines drawn in a sheet. They show the size of a square whose outer rows or columns are empty. */
final class Borders {
    /** A cell's borders are given as bits in this order. */
    static final List<String> SIDES = List.of("top", "bottom", "left", "right");

    static final int COLUMNS = 250;
    private static final int ROWS = 10_000;
    private static final int WIDTH = 2 * COLUMNS + 2;

    /** A bitmap with a point for each corner of a cell, and one for the middle of each side. */
    private final BitSet points = new BitSet();

    /** A square box of joined lines. Rows and columns count from 0. */
    record Frame(int top, int left, int side) {}

    /** Returns by how many words the bitmap grew. */
    int draw(int row, int col, int sides) {
        int before = points.size();
        for (int side = 0; side < SIDES.size() && row < ROWS && col < COLUMNS; side++) {
            int start = 2 * (row * WIDTH + col) + (side == 1 ? 2 * WIDTH : side == 3 ? 2 : 0);
            for (int step = 0; step <= 2 && (sides >> side & 1) == 1; step++) {
                points.set(start + step * (side < 2 ? 1 : WIDTH));
            }
        }
        return (points.size() - before) / Long.SIZE;
    }

    /** Finds the boxes by flood fill, which erases the bitmap. */
    List<Frame> takeFrames() {
        List<Frame> frames = new ArrayList<>();
        for (int start = points.nextSetBit(0); start >= 0; start = points.nextSetBit(start + 1)) {
            IntSummaryStatistics rows = new IntSummaryStatistics();
            IntSummaryStatistics columns = new IntSummaryStatistics();
            for (Deque<Integer> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
                int point = open.remove();
                if (point >= 0 && points.get(point)) {
                    points.clear(point);
                    rows.accept(point / WIDTH / 2);
                    columns.accept(point % WIDTH / 2);
                    open.addAll(List.of(point - 1, point + 1, point - WIDTH, point + WIDTH));
                }
            }
            if (rows.getMax() - rows.getMin() == columns.getMax() - columns.getMin()) {
                frames.add(new Frame(rows.getMin(), columns.getMin(), rows.getMax() - rows.getMin()));
            }
        }
        return frames;
    }
}
