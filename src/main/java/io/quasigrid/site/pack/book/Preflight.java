package io.quasigrid.site.pack.book;

import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.drawing.Canvas;
import io.quasigrid.site.pack.drawing.FontFile;
import io.quasigrid.site.pack.drawing.Ink;
import io.quasigrid.site.pack.drawing.TextStyle;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Looks through a publication for what a printer would refuse or a reader would miss. It draws nothing. */
public final class Preflight implements Canvas {
    /** Kindle Direct Publishing binds so many pages on white paper. */
    private static final int FEWEST_PAGES = 24;

    private static final int MOST_PAGES = 828;
    private static final int MOST_LARGE_PAGES = 590;

    private float smallestType = Float.MAX_VALUE;

    private Preflight() {}

    /** Sentences for the editor, in English. */
    public static List<String> warnings(Publication publication, PackText text, BookStyle style) {
        List<String> warnings = new ArrayList<>();
        BookStyle.Credits credits = style.credits();
        String lost = FontFile.unprintable(String.join(
                "\n", text.title(), text.description(), credits.author(), credits.imprint(), credits.copyright()));
        if (!lost.isEmpty()) {
            warnings.add("The book cannot print these characters: " + lost
                    + ". Each will come out as a question mark in a diamond.");
        }
        int pages = publication.pages().size();
        int most = style.paper().width > Paper.TRADE.width ? MOST_LARGE_PAGES : MOST_PAGES;
        if (style.layout() == PrintLayout.BOOK && (pages < FEWEST_PAGES || pages > most)) {
            warnings.add(
                    "Printers on demand bind " + FEWEST_PAGES + " to " + most + " pages of this size, and the book has "
                            + Figures.count(pages) + ". Change the number of puzzles, or of puzzles a page.");
        }
        for (int index = 0; index < Math.min(pages, MOST_PAGES); index++) {
            Preflight page = new Preflight();
            publication.pages().get(index).content().accept(page);
            if (page.smallestType < style.smallestType() - 0.05f) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "Page %d has type of %.1f pt, and the least for %s is %.0f pt. Choose larger paper, or fewer puzzles a page.",
                        index + 1,
                        page.smallestType,
                        style.largePrint() ? "large print" : "print",
                        style.smallestType()));
                break;
            }
        }
        return warnings;
    }

    @Override
    public void text(String text, TextStyle style, float x, float baseline, float anchor) {
        smallestType = Math.min(smallestType, style.size());
    }

    @Override
    public void fill(Shape outline, Ink ink) {}

    @Override
    public void stroke(Shape path, float width, Ink ink) {}
}
