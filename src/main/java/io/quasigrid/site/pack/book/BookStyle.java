package io.quasigrid.site.pack.book;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.pack.drawing.FontFile;
import io.quasigrid.site.pack.drawing.GridDrawing;
import io.quasigrid.site.pack.drawing.Symbols;
import io.quasigrid.site.pack.drawing.TextStyle;
import org.jspecify.annotations.Nullable;

/**
 * The choices that shape a publication, once they have been checked.
 *
 * @param qrSite the site to which QR codes lead, or null for no codes
 * @param pupils how many arrangements of a worksheet to print
 */
public record BookStyle(
        PrintLayout layout,
        Paper paper,
        int perPage,
        boolean solutions,
        boolean largePrint,
        Symbols symbols,
        Language language,
        Credits credits,
        @Nullable String qrSite,
        int pupils) {
    /** The value of {@code perPage} that fills each page with grids that are large enough to write in. */
    static final int AS_MANY_AS_FIT = 0;

    /** The smallest type that printers on demand accept, in points. */
    static final float SMALLEST_TYPE = 7;

    /** The usual least size for a book that is sold as large print. */
    private static final float LARGE_TYPE = 16;

    /**
     * Each line is empty if the editor gave none.
     *
     * @param namesSite whether the site's name is printed
     */
    public record Credits(String author, String imprint, String copyright, boolean namesSite) {}

    float smallestType() {
        return largePrint ? LARGE_TYPE : SMALLEST_TYPE;
    }

    /** The font at that size, or at the smallest size of large print. */
    TextStyle type(FontFile font, float size) {
        return font.at(Math.max(size, smallestType()));
    }

    /** The font for a title of the editor's. The plainer one goes better with letters from fallback fonts. */
    static FontFile titleFont(String title) {
        return FontFile.DISPLAY.covers(title) ? FontFile.DISPLAY : FontFile.BOLD;
    }

    TextStyle titleType(String title, float size) {
        return type(titleFont(title), size);
    }

    boolean isForPress() {
        return layout == PrintLayout.BOOK || layout == PrintLayout.COVER;
    }

    /** The width of a rule between texts. */
    float hairline() {
        return isForPress() ? GridDrawing.THINNEST_PRESS_LINE : 0.5f;
    }

    String text(Message message) {
        return language.text(message);
    }
}
