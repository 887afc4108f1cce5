package io.quasigrid.site.pack.drawing;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Something to draw on. Distances are points from its top left corner. */
public interface Canvas {
    float LEFT = 0;
    float CENTRE = 0.5f;
    float RIGHT = 1;

    void fill(Shape outline, Ink ink);

    /** Lines have flat ends and sharp corners. */
    void stroke(Shape path, float width, Ink ink);

    /** {@code anchor} says which point of the text is at {@code x}: {@link #LEFT}, {@link #CENTRE} or {@link #RIGHT}. */
    void text(String text, TextStyle style, float x, float baseline, float anchor);

    default void line(float fromX, float fromY, float toX, float toY, float width, Ink ink) {
        stroke(new Line2D.Float(fromX, fromY, toX, toY), width, ink);
    }

    /** Fills some cells of a square grid, which are counted row by row from 0. */
    default void fillCells(int order, IntPredicate filled, float left, float top, float cell, Ink ink) {
        Path2D cells = new Path2D.Float();
        IntStream.range(0, order * order).filter(filled).forEach(index -> {
            int row = index / order;
            cells.append(new Rectangle2D.Float(left + index % order * cell, top + row * cell, cell, cell), false);
        });
        fill(cells, ink);
    }

    /** Centres each text in its cell of a row. An empty one leaves its cell blank. The style's own font has them all. */
    default void row(List<String> texts, TextStyle style, float left, float cell, float baseline) {
        for (int index = 0; index < texts.size(); index++) {
            if (!texts.get(index).isEmpty()) {
                text(texts.get(index), style, left + (index + 0.5f) * cell, baseline, CENTRE);
            }
        }
    }
}
