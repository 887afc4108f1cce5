package io.quasigrid.site.pack.book;

import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.drawing.Drawing;
import io.quasigrid.site.pack.drawing.PdfFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Pages that have been laid out, and are not yet drawn.
 *
 * @param bookmarks by the index of their page
 * @param typicalPages the indexes of the pages that a preview shows: the first few, and the first of each kind
 */
public record Publication(List<Drawing> pages, Map<Integer, String> bookmarks, Set<Integer> typicalPages) {
    /** There must be at least one puzzle. */
    public static Publication of(PackText text, List<PrintedPuzzle> puzzles, BookStyle style) {
        return switch (style.layout()) {
            case BOOKLET -> new Booklet(text, puzzles, style).layOut();
            case BOOK -> BoundBook.layOut(text, puzzles, style);
            case COVER ->
                new Publication(
                        List.of(BoundBook.layOut(text, puzzles, style).cover(text, puzzles, style)),
                        Map.of(),
                        Set.of(0));
            case WORKSHEET -> new Worksheets(text, puzzles, style).layOut();
        };
    }

    /** The cover whose spine fits these pages. */
    public Drawing cover(PackText text, List<PrintedPuzzle> puzzles, BookStyle style) {
        return WrapCover.of(text, puzzles, style, pages.size());
    }

    public void writePdf(String title, BookStyle style, OutputStream out) throws IOException {
        BookStyle.Credits credits = style.credits();
        PdfFile.write(
                pages,
                new PdfFile.Details(
                        title,
                        credits.author(),
                        credits.namesSite() ? "Quasigrid" : "",
                        style.language().tag(),
                        bookmarks),
                out);
    }
}
