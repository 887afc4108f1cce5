package io.quasigrid.site.pack.book;

import io.quasigrid.engine.game.Shape;
import io.quasigrid.engine.text.Message;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.drawing.Canvas;
import io.quasigrid.site.pack.drawing.Drawing;
import io.quasigrid.site.pack.drawing.FontFile;
import io.quasigrid.site.pack.drawing.GridDrawing;
import io.quasigrid.site.pack.drawing.Ink;
import io.quasigrid.site.pack.drawing.TextStyle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A paperback's back, spine and front on one sheet, drawn from the pack's own puzzles. The measures are those of Kindle
 * Direct Publishing for white paper.
 */
record WrapCover(PackText text, List<PrintedPuzzle> puzzles, BookStyle style, int pageCount) {
    private static final float BLEED = 9;
    private static final float PAGE_THICKNESS = 0.002252f * 72;
    private static final int FEWEST_PAGES_FOR_SPINE_TEXT = 80;
    private static final float SPINE_CLEARANCE = 4.5f;

    /** The printer puts the barcode in the back's lower right corner, within this height of the trimmed edge. */
    private static final float BARCODE_HEIGHT = 110;

    private static final float BARCODE_WIDTH = 170;
    private static final float MARGIN = 44;
    private static final Ink GROUND = Ink.ofHex(0x1B2A4A);
    private static final Ink ACCENT = Ink.ofHex(0xF6C667);
    private static final List<Ink> TINTS = IntStream.of(
                    0xF6C667, 0x9FD3C7, 0xF4A896, 0xA9C4F5, 0xCDE39B, 0xD9B8EA, 0xF7E7A6, 0x8FD0E8, 0xF3BBD3)
            .mapToObj(Ink::ofHex)
            .toList();

    static Drawing of(PackText text, List<PrintedPuzzle> puzzles, BookStyle style, int pageCount) {
        WrapCover cover = new WrapCover(text, puzzles, style, pageCount);
        return new Drawing(cover.width(), cover.height(), cover::draw);
    }

    private float spine() {
        return pageCount * PAGE_THICKNESS;
    }

    private float width() {
        return 2 * (BLEED + style.paper().width) + spine();
    }

    private float height() {
        return 2 * BLEED + style.paper().height;
    }

    private void draw(Canvas canvas) {
        canvas.fill(new Rectangle2D.Float(0, 0, width(), height()), GROUND);
        drawBack(canvas, panelAt(BLEED));
        drawFront(canvas, panelAt(BLEED + style.paper().width + spine()));
        if (pageCount >= FEWEST_PAGES_FOR_SPINE_TEXT) {
            drawSpine(canvas);
        }
    }

    private Box panelAt(float left) {
        return new Box(
                left + MARGIN, BLEED + MARGIN, style.paper().width - 2 * MARGIN, style.paper().height - 2 * MARGIN);
    }

    private void drawFront(Canvas canvas, Box panel) {
        Blurbs blurbs = new Blurbs(puzzles, style);
        float scale = style.paper().width / Paper.TRADE.width;
        CentredText head = new CentredText(canvas, panel);
        head.paragraph(
                text.title(),
                style.titleType(text.title(), scale * (text.title().length() <= 40 ? 36 : 22))
                        .in(Ink.WHITE),
                7);
        head.skip(10);
        head.paragraph(blurbs.count(), FontFile.BOLD.at(scale * 14).in(ACCENT), 2);
        head.paragraph(
                style.largePrint() ? style.text(Message.of("book.largePrint")) : "",
                FontFile.BOLD.at(scale * 14).in(Ink.WHITE),
                1);

        TextStyle author = FontFile.BOLD.at(scale * 15).in(Ink.WHITE);
        float footTop = panel.bottom()
                - Math.min(
                                2,
                                author.wrap(style.credits().author(), panel.width())
                                        .size())
                        * author.lineHeight()
                - 1;
        float side = Math.min(panel.width() * 0.88f, footTop - head.y() - 56);
        drawPuzzle(canvas, blurbs.showpiece(), panel.centre() - side / 2, (head.y() + footTop - side) / 2 + 6, side);
        new CentredText(canvas, panel.below(footTop)).paragraph(style.credits().author(), author, 2);
    }

    private void drawBack(Canvas canvas, Box panel) {
        Blurbs blurbs = new Blurbs(puzzles, style);
        float side = (panel.width() - 24) / 2 * 0.85f;
        float picturesTop = panel.bottom() + MARGIN - BARCODE_HEIGHT - 24 - side;
        TextStyle body = FontFile.PLAIN
                .at(style.paper().width / (text.description().length() <= 400 ? 38 : 48))
                .in(Ink.WHITE);
        CentredText words = new CentredText(
                canvas, new Box(panel.left(), panel.top(), panel.width(), picturesTop - 16 - panel.top()));
        words.skip(text.description().length() <= 400 ? panel.height() / 12 : 0);
        // A line may break between two levels, but not within one's name.
        words.paragraph(
                blurbs.levels().replaceAll("(?<! ) (?! )", "\u00A0"),
                FontFile.BOLD.at(body.size() + 1).in(ACCENT),
                3);
        words.skip(body.lineHeight());
        words.paragraph(text.description(), body, Integer.MAX_VALUE);
        words.skip(body.lineHeight());
        words.paragraph(String.join("\n", blurbs.promises()), body, Integer.MAX_VALUE);

        drawPuzzle(canvas, puzzles.get(puzzles.size() / 2), panel.centre() - side - 12, picturesTop, side);
        drawPuzzle(canvas, puzzles.get(puzzles.size() - 1), panel.centre() + 12, picturesTop, side);
        TextStyle small = FontFile.PLAIN.at(10).in(Ink.WHITE);
        canvas.text(
                small.shorten(style.credits().imprint(), panel.width() + MARGIN - BARCODE_WIDTH),
                small,
                panel.left(),
                panel.bottom(),
                Canvas.LEFT);
    }

    /** The words read from top to bottom. They are outlines, because a canvas sets text only across the page. */
    private void drawSpine(Canvas canvas) {
        String author = style.credits().author();
        TextStyle type = BookStyle.titleFont(text.title()).at(Math.min(16, spine() - 2 * SPINE_CLEARANCE));
        if (type.size() < BookStyle.SMALLEST_TYPE) {
            return;
        }
        String words = type.shorten(
                text.title() + (author.isEmpty() ? "" : "   ·   " + author), style.paper().height - 2 * MARGIN);
        java.awt.Shape outline = type.outline(words);
        AffineTransform turn = AffineTransform.getTranslateInstance(width() / 2, height() / 2);
        turn.quadrantRotate(1);
        turn.translate(
                -outline.getBounds2D().getCenterX(), -outline.getBounds2D().getCenterY());
        canvas.fill(turn.createTransformedShape(outline), Ink.WHITE);
    }

    /** Each given has the tint of its symbol, and each cell with a label one of its text. */
    private void drawPuzzle(Canvas canvas, PrintedPuzzle puzzle, float left, float top, float side) {
        float mat = side / 40;
        canvas.fill(new Rectangle2D.Float(left - mat, top - mat, side + 2 * mat, side + 2 * mat), Ink.WHITE);
        GridDrawing grid = new GridDrawing(canvas, puzzle.figure(style.symbols(), false), left, top, side, true);
        IntStream.rangeClosed(1, puzzle.order())
                .forEach(symbol ->
                        grid.shade(cell -> puzzle.givens().at(cell) == symbol, TINTS.get((symbol - 1) % TINTS.size())));
        for (Shape shape : puzzle.shapes()) {
            if (shape instanceof Shape.Label label) {
                int labelled = label.row() * puzzle.order() + label.col();
                grid.shade(
                        cell -> cell == labelled,
                        TINTS.get(Math.floorMod(label.text().hashCode(), TINTS.size())));
            }
        }
        grid.drawUnshaded();
    }
}
