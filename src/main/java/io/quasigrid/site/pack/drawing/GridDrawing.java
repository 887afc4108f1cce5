package io.quasigrid.site.pack.drawing;

import io.quasigrid.engine.game.Shape;
import io.quasigrid.engine.square.Square;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The one routine that draws a puzzle of any game, in any kind of file.
 *
 * @param forPress whether to keep to what printers on demand ask for: lines of 0.75 pt, and greys of 10%
 */
public record GridDrawing(Canvas canvas, Figure figure, float left, float top, float side, boolean forPress) {
    /** The size of a label's type, as a share of a cell's side. */
    public static final float LABEL_SIZE = 0.28f;

    public static final float THINNEST_PRESS_LINE = 0.75f;

    /** How far the grid's line stays from a glyph, in cells. */
    private static final float GLYPH_CLEARANCE = 0.09f;

    /** The size of the symbols' type, as a share of a cell's side. Two digits need more room than one. */
    public static float symbolSize(int order) {
        return order < 10 ? 0.56f : 0.5f;
    }

    public float cell() {
        return side / figure.order();
    }

    /** Draws the figure, with the cells of its givens shaded. */
    public void draw() {
        drawWith(FontFile.PLAIN);
    }

    public void drawWith(FontFile symbolFont) {
        shade(index -> !figure.givens().isBlank(index), Ink.grey(forPress ? 0.9f : 0.92f));
        drawUnshaded(symbolFont);
    }

    /** Shading hides what is under it, so call this before {@link #drawUnshaded}. */
    public void shade(IntPredicate cells, Ink ink) {
        if (IntStream.range(0, figure.givens().cellCount()).anyMatch(cells)) {
            canvas.fillCells(figure.order(), cells, left, top, cell(), ink);
        }
    }

    public void drawUnshaded() {
        drawUnshaded(FontFile.PLAIN);
    }

    private void drawUnshaded(FontFile symbolFont) {
        float heavy = Math.max(forPress ? 2 * THINNEST_PRESS_LINE : 0, side < 180 ? 1 : 1.6f);
        if (figure.shapes().stream().anyMatch(Shape.Border.class::isInstance)) {
            heavy = Math.max(heavy, Math.min(2.8f, cell() / 14));
        }
        drawLines();
        drawShapes(heavy);
        canvas.stroke(new Rectangle2D.Float(left, top, side, side), heavy, Ink.BLACK);
        drawSymbols(symbolFont);
    }

    /** Draws one symbol with its middle at a point. */
    public void drawSymbol(int value, TextStyle style, float x, float y) {
        String symbol = figure.symbols().of(value);
        // Shapes sit at different heights in the font, whereas digits and capitals share a baseline.
        float rise = figure.symbols() == Symbols.SHAPES
                ? (float) style.outline(symbol).getBounds2D().getCenterY()
                : -style.capitalHeight() / 2;
        canvas.text(symbol, style, x, y - rise, Canvas.CENTRE);
    }

    private void drawLines() {
        List<Rectangle2D> gaps = new ArrayList<>();
        for (Shape shape : figure.shapes()) {
            if (shape instanceof Shape.Glyph glyph) {
                gaps.add(pathOf(glyph).getBounds2D());
            }
        }
        Path2D lines = new Path2D.Float();
        for (int step = 1; step < figure.order(); step++) {
            addLine(lines, left + step * cell(), true, gaps);
            addLine(lines, top + step * cell(), false, gaps);
        }
        canvas.stroke(
                lines, forPress ? THINNEST_PRESS_LINE : cell() < 18 ? 0.3f : 0.6f, Ink.grey(forPress ? 0.55f : 0.45f));
    }

    /** Adds a line across the grid, which stops short of each glyph that lies on it. */
    private void addLine(Path2D lines, float at, boolean upright, List<Rectangle2D> gaps) {
        double start = upright ? top : left;
        double clearance = GLYPH_CLEARANCE * cell();
        DoubleStream breaks = gaps.stream()
                .filter(gap -> Math.abs((upright ? gap.getCenterX() : gap.getCenterY()) - at) < cell() / 4)
                .flatMapToDouble(gap -> upright
                        ? DoubleStream.of(gap.getMinY() - clearance, gap.getMaxY() + clearance)
                        : DoubleStream.of(gap.getMinX() - clearance, gap.getMaxX() + clearance));
        double[] ends = DoubleStream.concat(DoubleStream.of(start, start + side), breaks)
                .sorted()
                .toArray();
        for (int end = 0; end < ends.length; end += 2) {
            lines.moveTo(upright ? at : ends[end], upright ? ends[end] : at);
            lines.lineTo(upright ? at : ends[end + 1], upright ? ends[end + 1] : at);
        }
    }

    private void drawShapes(float heavy) {
        Path2D borders = new Path2D.Float();
        Path2D glyphs = new Path2D.Float();
        for (Shape shape : figure.shapes()) {
            if (shape instanceof Shape.Border border) {
                // Each end overshoots by half the line's width, which squares the corner where two borders meet.
                float overX = Integer.signum(border.x2() - border.x1()) * heavy / 2;
                float overY = Integer.signum(border.y2() - border.y1()) * heavy / 2;
                borders.moveTo(left + border.x1() * cell() - overX, top + border.y1() * cell() - overY);
                borders.lineTo(left + border.x2() * cell() + overX, top + border.y2() * cell() + overY);
            } else if (shape instanceof Shape.Glyph glyph) {
                glyphs.append(pathOf(glyph), false);
            } else if (shape instanceof Shape.Label label) {
                drawLabel(label, heavy / 2 + cell() / 20);
            }
        }
        if (borders.getCurrentPoint() != null) {
            canvas.stroke(borders, heavy, Ink.BLACK);
        }
        if (glyphs.getCurrentPoint() != null) {
            canvas.stroke(glyphs, Math.max(THINNEST_PRESS_LINE, cell() / 24), Ink.BLACK);
        }
    }

    private void drawLabel(Shape.Label label, float inset) {
        TextStyle style = FontFile.PLAIN.at(LABEL_SIZE * cell()).shrunkToFit(label.text(), cell() - 1.3f * inset);
        canvas.text(
                label.text(),
                style,
                left + label.col() * cell() + inset,
                top + label.row() * cell() + inset + style.capitalHeight(),
                Canvas.LEFT);
    }

    private Path2D pathOf(Shape.Glyph glyph) {
        List<Double> points = glyph.points();
        Path2D path = new Path2D.Float();
        path.moveTo(left + points.get(0) * cell(), top + points.get(1) * cell());
        for (int at = 2; at < points.size(); at += 2) {
            path.lineTo(left + points.get(at) * cell(), top + points.get(at + 1) * cell());
        }
        return path;
    }

    private void drawSymbols(FontFile font) {
        int order = figure.order();
        TextStyle style = font.at(cell() * symbolSize(order));
        // Symbols move down a little to stay clear of labels.
        float drop = figure.hasLabels() ? 0.08f : 0;
        for (int row = 0; row < order; row++) {
            float middle = top + (row + 0.5f + drop) * cell();
            List<String> texts = new ArrayList<>();
            for (int col = 0; col < order; col++) {
                int value = figure.shown().at(row, col);
                if (figure.symbols() != Symbols.SHAPES) {
                    texts.add(value == Square.BLANK ? "" : figure.symbols().of(value));
                } else if (value != Square.BLANK) {
                    drawSymbol(value, style, left + (col + 0.5f) * cell(), middle);
                }
            }
            if (texts.stream().anyMatch(text -> !text.isEmpty())) {
                canvas.row(texts, style, left, cell(), middle + style.capitalHeight() / 2);
            }
        }
    }
}
