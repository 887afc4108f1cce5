package io.quasigrid.site.pack.book;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.display.Figures;
import io.quasigrid.site.display.Level;
import io.quasigrid.site.pack.PackPuzzle;
import io.quasigrid.site.pack.PackText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A book's first page: its title, a picture, what it holds, and the rules. */
final class Cover {
    private static final float MARGIN = 64;
    private static final float MAX_PICTURE = 230;
    private static final int MAX_LEVELS = 4;
    private static final int MAX_DESCRIPTION_LINES = 16;

    /** The small puzzle on the cover, which is the same in every book. */
    private static final Square PICTURE = Generator.generate(
                    new PuzzleSpec(Kind.LOGIC, 5, Difficulty.EASY).withSymmetry(Symmetry.ROTATIONAL), 1)
            .givens();

    private final PdfPage sheet;
    private final BookFonts fonts;
    private final Paper paper;
    private float y = 96;

    Cover(PdfPage sheet, BookFonts fonts, Paper paper) {
        this.sheet = sheet;
        this.fonts = fonts;
        this.paper = paper;
    }

    /** {@code solutionsPage} is 0 for a book without them. */
    void draw(PackText text, List<PackPuzzle> puzzles, int solutionsPage) throws IOException {
        paragraph("Q U A S I G R I D", fonts.bold(), 10, PdfPage.MUTED, 1);
        y += 14;
        EmbeddedFont titleFont = fonts.display().covers(text.title()) ? fonts.display() : fonts.bold();
        paragraph(text.title(), titleFont, text.title().length() <= 40 ? 34 : 22, PdfPage.INK, 7);
        y += 12;
        paragraph(
                text.description(),
                fonts.plain(),
                text.description().length() <= 300 ? 12 : 9.5f,
                PdfPage.MUTED,
                MAX_DESCRIPTION_LINES);

        float footTop = paper.height - 200;
        float side = Math.min(MAX_PICTURE, footTop - y - 64);
        if (side > MAX_PICTURE / 3) {
            float left = (paper.width - side) / 2;
            float top = (y + footTop - side) / 2;
            sheet.grid(PICTURE, left, top, side);
            sheet.symbols(PICTURE, fonts.bold(), left, top, side);
        }

        y = footTop;
        paragraph(Figures.counted(puzzles.size(), "Latin-square puzzle"), fonts.bold(), 13, PdfPage.INK, 1);
        y += 3;
        paragraph(levels(puzzles), fonts.plain(), 10, PdfPage.MUTED, 2);
        y += 18;
        sheet.rule(MARGIN, paper.width - MARGIN, y);
        y += 10;
        paragraph(rules(puzzles, solutionsPage), fonts.plain(), 10, PdfPage.INK, 6);
    }

    private static String levels(List<PackPuzzle> puzzles) {
        List<String> labels = puzzles.stream()
                .map(PackPuzzle::level)
                .distinct()
                .map(Level::label)
                .toList();
        return labels.size() <= MAX_LEVELS
                ? String.join("  ·  ", labels)
                : "From " + labels.get(0) + " to " + labels.get(labels.size() - 1);
    }

    private static String rules(List<PackPuzzle> puzzles, int solutionsPage) {
        List<String> lines = new ArrayList<>();
        lines.add("Fill the grid so that each row and each column holds every number once.");
        lines.add("A " + puzzles.get(0).order() + "×" + puzzles.get(0).order() + " grid uses the numbers 1 to "
                + puzzles.get(0).order() + ".");
        long open =
                puzzles.stream().filter(puzzle -> puzzle.kind() == Kind.OPEN).count();
        if (open < puzzles.size()) {
            lines.add((open == 0 ? "Every" : "A logic") + " puzzle has one solution, and you never need to guess.");
        }
        if (open > 0) {
            lines.add("An open puzzle may have several solutions, and any of them counts.");
        }
        if (solutionsPage > 0) {
            lines.add("Solutions begin on page " + solutionsPage + ".");
        }
        return String.join("\n", lines);
    }

    private void paragraph(String text, EmbeddedFont font, float size, float grey, int maxLines) throws IOException {
        List<String> lines = font.wrap(text, size, paper.width - 2 * MARGIN);
        for (int index = 0; index < Math.min(lines.size(), maxLines); index++) {
            y += size * (size > 20 ? 1.22f : 1.5f);
            boolean cut = index == maxLines - 1 && lines.size() > maxLines;
            sheet.text(lines.get(index) + (cut ? "…" : ""), font, size, grey, paper.width / 2, y, PdfPage.CENTRE);
        }
    }
}
