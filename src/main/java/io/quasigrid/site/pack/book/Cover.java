package io.quasigrid.site.pack.book;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.pack.PackPuzzle;
import io.quasigrid.site.pack.PackText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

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
    private final Language language;
    private float y = 96;

    Cover(PdfPage sheet, BookFonts fonts, Paper paper, Language language) {
        this.language = language;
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
        paragraph(
                language.text(Message.of("book.cover.count").with("count", puzzles.size())),
                fonts.bold(),
                13,
                PdfPage.INK,
                1);
        y += 3;
        paragraph(levels(puzzles), fonts.plain(), 10, PdfPage.MUTED, 2);
        y += 18;
        sheet.rule(MARGIN, paper.width - MARGIN, y);
        y += 10;
        paragraph(rules(puzzles, solutionsPage), fonts.plain(), 10, PdfPage.INK, 6);
    }

    private String levels(List<PackPuzzle> puzzles) {
        List<String> labels = puzzles.stream()
                .map(PackPuzzle::level)
                .distinct()
                .map(Level::name)
                .map(language::text)
                .toList();
        return labels.size() <= MAX_LEVELS
                ? String.join("  ·  ", labels)
                : language.text(Message.of("book.cover.levelRange")
                        .with("first", labels.get(0))
                        .with("last", labels.get(labels.size() - 1)));
    }

    private String rules(List<PackPuzzle> puzzles, int solutionsPage) {
        List<Message> lines = new ArrayList<>();
        lines.add(Message.of("book.cover.rule"));
        lines.add(Message.of("book.cover.numbers").with("order", puzzles.get(0).order()));
        long open =
                puzzles.stream().filter(puzzle -> puzzle.kind() == Kind.OPEN).count();
        if (open < puzzles.size()) {
            lines.add(open == 0 ? Message.of("book.cover.allUnique") : Message.of("book.cover.logicUnique"));
        }
        if (open > 0) {
            lines.add(Message.of("book.cover.open"));
        }
        if (solutionsPage > 0) {
            lines.add(Message.of("book.cover.solutionsPage").with("page", Integer.toString(solutionsPage)));
        }
        return lines.stream().map(language::text).collect(Collectors.joining("\n"));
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
