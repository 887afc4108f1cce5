package io.quasigrid.site.pack.book;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.site.pack.drawing.Canvas;
import io.quasigrid.site.pack.drawing.Figure;
import io.quasigrid.site.pack.drawing.FontFile;
import io.quasigrid.site.pack.drawing.GridDrawing;
import io.quasigrid.site.pack.drawing.Ink;
import io.quasigrid.site.pack.drawing.TextStyle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A position with the marks of an explanation, in black and grey. Its rows and columns are numbered, because the
 * explanation names them.
 *
 * @param highlights those of the explanation's frames, of which a later one overrules an earlier
 */
record Diagram(Figure figure, List<Highlight> highlights, BookStyle style) {
    private static final float SMALLEST_CELL = 36;

    /** The room for the numbers above and to the left of the grid. */
    float border() {
        return numberType().size() * 1.8f;
    }

    /** The side at which its notes are legible, if the page is wide enough. */
    float sideWithin(float width) {
        return Math.min(
                width - border(),
                figure.order() * Math.max(SMALLEST_CELL, notesInARow() * style.smallestType() * 1.4f));
    }

    /** The point is the grid's own corner, inside the border. */
    void draw(Canvas canvas, float left, float top, float side) {
        int order = figure.order();
        GridDrawing grid = new GridDrawing(canvas, figure, left, top, side, true);
        Set<Integer> framed = new TreeSet<>();
        Set<Integer> reasons = new HashSet<>();
        Set<Integer> shaded = new HashSet<>();
        Map<Candidate, Highlight.MarkRole> marks = new LinkedHashMap<>();
        for (Highlight highlight : highlights) {
            IntStream.range(0, order * order)
                    .filter(cell -> highlight.rows().contains(cell / order)
                            || highlight.cols().contains(cell % order))
                    .forEach(shaded::add);
            for (Highlight.Cell cell : highlight.cells()) {
                Set<Integer> marked =
                        switch (cell.role()) {
                            case AREA -> shaded;
                            case REASON -> reasons;
                            case FOCUS, TARGET, WRONG -> framed;
                        };
                marked.add(cell.row() * order + cell.col());
            }
            highlight.candidates().forEach(mark -> marks.put(mark.candidate(), mark.role()));
        }
        grid.shade(shaded::contains, Ink.grey(0.9f));
        grid.shade(reasons::contains, Ink.grey(0.76f));
        grid.drawUnshaded();
        float cell = grid.cell();
        for (int index : framed) {
            int row = index / order;
            canvas.stroke(
                    new Rectangle2D.Float(left + index % order * cell, top + row * cell, cell, cell), 2, Ink.BLACK);
        }
        marks.forEach((candidate, role) -> drawNote(grid, candidate, role));
        TextStyle type = numberType();
        for (int line = 0; line < order; line++) {
            String number = Integer.toString(line + 1);
            float middle = (line + 0.5f) * cell;
            canvas.text(number, type, left + middle, top - type.size() / 2, Canvas.CENTRE);
            canvas.text(number, type, left - type.size() / 2, top + middle + type.capitalHeight() / 2, Canvas.RIGHT);
        }
    }

    /** Each note has its own place in the cell, below any label. */
    private void drawNote(GridDrawing grid, Candidate note, Highlight.MarkRole role) {
        if (!figure.shown().isBlank(note.cell(figure.order()))) {
            return;
        }
        int across = notesInARow();
        int down = (figure.order() + across - 1) / across;
        float labelRoom = figure.hasLabels() ? 0.27f : 0.04f;
        int noteRow = (note.symbol() - 1) / across;
        float x = grid.left()
                + grid.cell() * (note.col() + 0.04f + 0.92f * ((note.symbol() - 1) % across + 0.5f) / across);
        float y = grid.top() + grid.cell() * (note.row() + labelRoom + (0.96f - labelRoom) * (noteRow + 0.5f) / down);
        float size = Math.max(
                grid.cell() * 0.8f / Math.max(3, across), Math.min(style.smallestType(), grid.cell() / across));
        float radius = size * 0.6f;
        grid.drawSymbol(note.symbol(), FontFile.PLAIN.at(size), x, y);
        if (role == Highlight.MarkRole.REMOVE) {
            grid.canvas()
                    .line(x - radius, y + radius, x + radius, y - radius, GridDrawing.THINNEST_PRESS_LINE, Ink.BLACK);
        } else if (role != Highlight.MarkRole.REASON) {
            grid.canvas()
                    .stroke(
                            new Ellipse2D.Float(x - radius, y - radius, 2 * radius, 2 * radius),
                            GridDrawing.THINNEST_PRESS_LINE,
                            Ink.BLACK);
        }
    }

    private int notesInARow() {
        return (int) Math.ceil(Math.sqrt(figure.order()));
    }

    private TextStyle numberType() {
        return style.type(FontFile.PLAIN, 7).in(Ink.MUTED);
    }
}
