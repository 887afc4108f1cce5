package io.quasigrid.site.pack.book;

import io.quasigrid.engine.square.Square;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** One page being drawn. Distances are points from its top left corner. It is in greys, for any printer. */
final class PdfPage implements Closeable {
    static final float INK = 0.08f;
    static final float MUTED = 0.38f;
    static final float LEFT = 0;
    static final float CENTRE = 0.5f;
    static final float RIGHT = 1;

    /** Of a digit in DejaVu Sans, as a share of the font's size. */
    private static final float DIGIT_HEIGHT = 0.729f;

    private final PDPage page;
    private final PDPageContentStream out;
    private final float height;

    PdfPage(PDDocument document, Paper paper) throws IOException {
        page = new PDPage(new PDRectangle(paper.width, paper.height));
        document.addPage(page);
        out = new PDPageContentStream(document, page);
        height = paper.height;
    }

    PDPage page() {
        return page;
    }

    /** {@code anchor} says which point of the text is at {@code x}. */
    void text(String text, EmbeddedFont font, float size, float grey, float x, float baseline, float anchor)
            throws IOException {
        out.beginText();
        out.setNonStrokingColor(grey);
        out.newLineAtOffset(anchor == LEFT ? x : x - anchor * font.width(text, size), height - baseline);
        for (EmbeddedFont.Run run : font.runs(text)) {
            out.setFont(run.font(), size);
            out.showText(run.text());
        }
        out.endText();
    }

    void rule(float left, float right, float y) throws IOException {
        out.setStrokingColor(0.7f);
        out.setLineWidth(0.5f);
        line(left, y, right, y);
        out.stroke();
    }

    /** The lines of a grid, with the cells of its givens shaded. */
    void grid(Square givens, float left, float top, float side) throws IOException {
        int order = givens.order();
        float cell = side / order;
        if (givens.holes() < givens.cellCount()) {
            out.setNonStrokingColor(0.92f);
            // In units of cells, whose whole numbers are short and quick to write.
            out.saveGraphicsState();
            out.transform(new Matrix(cell, 0, 0, -cell, left, height - top));
            for (int index = 0; index < givens.cellCount(); index++) {
                if (!givens.isBlank(index)) {
                    int row = index / order;
                    out.addRect(index % order, row, 1, 1);
                }
            }
            out.fill();
            out.restoreGraphicsState();
        }
        out.setStrokingColor(0.45f);
        out.setLineWidth(cell < 18 ? 0.3f : 0.6f);
        for (int step = 1; step < order; step++) {
            line(left + step * cell, top, left + step * cell, top + side);
            line(left, top + step * cell, left + side, top + step * cell);
        }
        out.stroke();
        out.setStrokingColor(INK);
        out.setLineWidth(side < 180 ? 1 : 1.6f);
        out.addRect(left, height - top - side, side, side);
        out.stroke();
    }

    /** Centres each symbol in its cell. A row is one operation, because a book may hold millions of symbols. */
    void symbols(Square square, EmbeddedFont font, float left, float top, float side) throws IOException {
        int order = square.order();
        float cell = side / order;
        float size = cell * (order < 10 ? 0.56f : 0.5f);
        // In thousandths of the font's size. Every digit is as wide as any other.
        float digitWidth = font.pdFont().getStringWidth("0");
        float cellWidth = 1000 * cell / size;
        out.beginText();
        out.setNonStrokingColor(INK);
        out.setFont(font.pdFont(), size);
        out.newLineAtOffset(left, height - top + (cell - DIGIT_HEIGHT * size) / 2);
        for (int row = 0; row < order; row++) {
            out.newLineAtOffset(0, -cell);
            List<Object> run = new ArrayList<>();
            float pen = 0;
            for (int col = 0; col < order; col++) {
                if (square.at(row, col) != Square.BLANK) {
                    String symbol = Integer.toString(square.at(row, col));
                    float width = symbol.length() * digitWidth;
                    float gap = Math.round((col + 0.5f) * cellWidth - width / 2 - pen);
                    run.add(-gap);
                    run.add(symbol);
                    pen += gap + width;
                }
            }
            out.showTextWithPositioning(run.toArray());
        }
        out.endText();
    }

    private void line(float fromX, float fromY, float toX, float toY) throws IOException {
        out.moveTo(fromX, height - fromY);
        out.lineTo(toX, height - toY);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
