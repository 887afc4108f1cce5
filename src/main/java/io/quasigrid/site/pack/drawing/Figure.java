package io.quasigrid.site.pack.drawing;

import io.quasigrid.engine.game.Shape;
import io.quasigrid.engine.square.Square;
import java.util.List;

/**
 * A grid to draw.
 *
 * @param shown the symbols to write, which are the givens or a solution
 * @param shapes its clues, as its game draws them
 */
public record Figure(Square givens, Square shown, List<Shape> shapes, Symbols symbols) {
    public int order() {
        return givens.order();
    }

    public boolean hasLabels() {
        return shapes.stream().anyMatch(Shape.Label.class::isInstance);
    }

    /** A small solution keeps only its borders, because labels and glyphs would crowd its symbols. */
    public Figure withBordersOnly() {
        return new Figure(
                givens,
                shown,
                shapes.stream().filter(Shape.Border.class::isInstance).toList(),
                symbols);
    }
}
