package io.quasigrid.site.pack.drawing;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.apache.commons.io.function.Uncheck;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** One page of a PDF, whose own y axis points upwards. */
final class PdfCanvas implements Canvas {
    /** How far a straight line may stray from the curve that it stands for, in points. */
    private static final double FLATNESS = 0.01;

    private final PDPageContentStream out;
    private final float height;
    private final Function<FontFile, PDType0Font> fonts;

    PdfCanvas(PDPageContentStream out, float height, Function<FontFile, PDType0Font> fonts) {
        this.out = out;
        this.height = height;
        this.fonts = fonts;
    }

    @Override
    public void fill(Shape outline, Ink ink) {
        Uncheck.run(() -> {
            fillWith(ink);
            trace(outline);
            out.fill();
        });
    }

    @Override
    public void stroke(Shape path, float width, Ink ink) {
        Uncheck.run(() -> {
            if (ink.isGrey()) {
                out.setStrokingColor(ink.red());
            } else {
                out.setStrokingColor(ink.red(), ink.green(), ink.blue());
            }
            out.setLineWidth(width);
            trace(path);
            out.stroke();
        });
    }

    @Override
    public void text(String text, TextStyle style, float x, float baseline, float anchor) {
        Uncheck.run(() -> {
            beginText(style, anchor == LEFT ? x : x - anchor * style.width(text), baseline);
            for (TextStyle.Run run : style.runs(text)) {
                out.setFont(fonts.apply(run.font()), style.size());
                out.showText(run.text());
            }
            out.endText();
        });
    }

    /** It draws in units of cells, whose whole numbers are short and quick to write. */
    @Override
    public void fillCells(int order, IntPredicate filled, float left, float top, float cell, Ink ink) {
        Uncheck.run(() -> {
            fillWith(ink);
            out.saveGraphicsState();
            out.transform(new Matrix(cell, 0, 0, -cell, left, height - top));
            for (int index = 0; index < order * order; index++) {
                if (filled.test(index)) {
                    int row = index / order;
                    out.addRect(index % order, row, 1, 1);
                }
            }
            out.fill();
            out.restoreGraphicsState();
        });
    }

    /** A row is one operation, because a book may hold millions of symbols. */
    @Override
    public void row(List<String> texts, TextStyle style, float left, float cell, float baseline) {
        // These lengths are in thousandths of the font's size.
        float cellWidth = 1000 * cell / style.size();
        float pen = 0;
        List<Object> run = new ArrayList<>();
        for (int col = 0; col < texts.size(); col++) {
            String text = texts.get(col);
            if (!text.isEmpty()) {
                float width = style.font().width(text);
                float gap = Math.round((col + 0.5f) * cellWidth - width / 2 - pen);
                run.add(-gap);
                run.add(text);
                pen += gap + width;
            }
        }
        Uncheck.run(() -> {
            beginText(style, left, baseline);
            out.setFont(fonts.apply(style.font()), style.size());
            out.showTextWithPositioning(run.toArray());
            out.endText();
        });
    }

    private void beginText(TextStyle style, float x, float baseline) throws IOException {
        out.beginText();
        fillWith(style.ink());
        out.newLineAtOffset(x, height - baseline);
    }

    /** A grey is written as one, so that a press prints it with black ink alone. */
    private void fillWith(Ink ink) throws IOException {
        if (ink.isGrey()) {
            out.setNonStrokingColor(ink.red());
        } else {
            out.setNonStrokingColor(ink.red(), ink.green(), ink.blue());
        }
    }

    private void trace(Shape shape) throws IOException {
        float[] point = new float[6];
        for (PathIterator path = shape.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> out.moveTo(point[0], height - point[1]);
                case PathIterator.SEG_LINETO -> out.lineTo(point[0], height - point[1]);
                default -> out.closePath();
            }
        }
    }
}
