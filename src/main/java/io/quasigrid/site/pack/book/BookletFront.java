package io.quasigrid.site.pack.book;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.drawing.Canvas;
import io.quasigrid.site.pack.drawing.Figure;
import io.quasigrid.site.pack.drawing.FontFile;
import io.quasigrid.site.pack.drawing.GridDrawing;
import io.quasigrid.site.pack.drawing.Ink;
import io.quasigrid.site.pack.drawing.TextStyle;
import java.util.ArrayList;
import java.util.List;

/**
 * A booklet's first page: its title, a picture, what it holds, and the rules.
 *
 * @param solutionsPage 0 for a booklet without them
 */
record BookletFront(PackText text, List<PrintedPuzzle> puzzles, BookStyle style, int solutionsPage) {
    private static final float MARGIN = 64;
    private static final float LARGEST_PICTURE = 230;
    private static final int MOST_DESCRIPTION_LINES = 16;

    /** The foot of the page has room for so many lines of rules. With more, it begins higher up. */
    private static final int USUAL_RULE_LINES = 6;

    /** The small puzzle on the page, which is the same in every booklet of plain squares. */
    private static final Square PICTURE = Generator.generate(
                    new PuzzleSpec(Kind.LOGIC, 5, Difficulty.EASY).withSymmetry(Symmetry.ROTATIONAL), 1)
            .givens();

    void draw(Canvas canvas) {
        Blurbs blurbs = new Blurbs(puzzles, style);
        Paper paper = style.paper();
        Box page = new Box(MARGIN, 0, paper.width - 2 * MARGIN, paper.height);
        TextStyle body = style.type(FontFile.PLAIN, 10);
        String rules = rules(blurbs);
        int ruleLines =
                Math.max(USUAL_RULE_LINES, body.wrap(rules, page.width()).size());
        float footTop = Math.max(paper.height / 4, paper.height - 110 - ruleLines * body.lineHeight());

        float headTop = Math.min(96, footTop / 5);
        CentredText head = new CentredText(canvas, new Box(MARGIN, headTop, page.width(), footTop - headTop));
        head.paragraph(
                style.credits().namesSite() ? "Q U A S I G R I D" : "",
                style.type(FontFile.BOLD, 10).in(Ink.MUTED),
                1);
        head.skip(14);
        head.paragraph(text.title(), style.titleType(text.title(), text.title().length() <= 40 ? 34 : 22), 7);
        head.skip(12);
        head.paragraph(style.credits().author(), style.type(FontFile.BOLD, 12), 2);
        head.paragraph(
                text.description(),
                style.type(FontFile.PLAIN, text.description().length() <= 300 ? 12 : 9.5f)
                        .in(Ink.MUTED),
                MOST_DESCRIPTION_LINES);

        float side = Math.min(LARGEST_PICTURE, footTop - head.y() - 64);
        if (side > LARGEST_PICTURE / 3) {
            drawPicture(canvas, blurbs.showpiece(), (paper.width - side) / 2, (head.y() + footTop - side) / 2, side);
        }

        CentredText foot = new CentredText(canvas, page.below(footTop));
        foot.paragraph(blurbs.count(), style.type(FontFile.BOLD, 13), 1);
        foot.skip(3);
        foot.paragraph(blurbs.levels(), body.in(Ink.MUTED), 2);
        foot.skip(18);
        canvas.line(page.left(), foot.y(), page.right(), foot.y(), style.hairline(), Ink.RULE);
        foot.skip(10);
        foot.paragraph(rules, body, ruleLines);
    }

    private void drawPicture(Canvas canvas, PrintedPuzzle showpiece, float left, float top, float side) {
        Figure figure = showpiece.shapes().isEmpty()
                ? new Figure(PICTURE, PICTURE, List.of(), showpiece.symbols(style.symbols()))
                : showpiece.figure(style.symbols(), false);
        new GridDrawing(canvas, figure, left, top, side, false).drawWith(FontFile.BOLD);
    }

    private String rules(Blurbs blurbs) {
        List<String> lines = new ArrayList<>(blurbs.rules());
        lines.addAll(blurbs.remarks());
        if (solutionsPage > 0) {
            lines.add(style.text(Message.of("book.cover.solutionsPage").with("page", Integer.toString(solutionsPage))));
        }
        return String.join("\n", lines);
    }
}
