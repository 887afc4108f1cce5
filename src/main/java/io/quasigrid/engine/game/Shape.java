package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Something to draw over the grid. Pages, books and pictures all draw a puzzle's clues from these, and so know nothing
 * of its game. Lengths are in cells, from the grid's top left corner, with x to the right and y downwards.
 */
@SupportedApi
public sealed interface Shape {
    /** A heavy line along the sides of cells, such as the edge of a box or a cage. */
    record Border(int x1, int y1, int x2, int y2) implements Shape {}

    /**
     * A line through some points, centred on the side that two cells share, such as a sign. The grid's own line is left
     * out behind it.
     *
     * @param points x and y in turn
     */
    record Glyph(List<Double> points) implements Shape {}

    /** Small text in the top left corner of a cell, whose row and column count from 0. */
    record Label(int row, int col, String text) implements Shape {}

    /** The longest straight borders that part cells of different groups. */
    @Internal
    static List<Shape> bordersBetween(int order, IntUnaryOperator groupOfCell) {
        List<Shape> borders = new ArrayList<>();
        for (boolean upright : new boolean[] {true, false}) {
            int across = upright ? 1 : order;
            int along = upright ? order : 1;
            for (int line = 1; line < order; line++) {
                int start = 0;
                for (int end = 0; end <= order; end++) {
                    int cell = line * across + end * along;
                    if (end == order || groupOfCell.applyAsInt(cell) == groupOfCell.applyAsInt(cell - across)) {
                        if (end > start) {
                            borders.add(
                                    upright ? new Border(line, start, line, end) : new Border(start, line, end, line));
                        }
                        start = end + 1;
                    }
                }
            }
        }
        return borders;
    }
}
