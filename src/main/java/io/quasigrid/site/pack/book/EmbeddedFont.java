package io.quasigrid.site.pack.book;

import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A font embedded in one PDF. A character that it lacks is drawn as U+FFFD. */
final class EmbeddedFont {
    private static final int MISSING = 0xFFFD;
    private static final String ELLIPSIS = "…";

    private final PDType0Font font;
    private final CmapLookup glyphs;

    EmbeddedFont(PDDocument document, String name) throws IOException {
        try (InputStream file =
                EmbeddedFont.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf")) {
            TrueTypeFont source = new TTFParser().parse(new RandomAccessReadBuffer(file));
            // Looking for ligatures would take most of the time of a large book.
            source.setEnableGsub(false);
            document.registerTrueTypeFontForClosing(source);
            glyphs = source.getUnicodeCmapLookup();
            font = PDType0Font.load(document, source, true);
        }
    }

    PDType0Font pdFont() {
        return font;
    }

    boolean covers(String text) {
        return text.codePoints().allMatch(this::has);
    }

    float width(String text, float size) throws IOException {
        return font.getStringWidth(drawable(text)) * size / 1000;
    }

    /** The text as it is drawn: composed, without invisible marks, and with right-to-left runs reversed. */
    String drawable(String text) {
        StringBuilder known = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .filter(point -> Character.getType(point) != Character.FORMAT && (point < 0xFE00 || point > 0xFE0F))
                .forEach(point -> known.appendCodePoint(has(point) ? point : MISSING));
        return inVisualOrder(known.toString());
    }

    /** Breaks at spaces where it can, and within a word that is wider than a line. */
    List<String> wrap(String text, float size, float limit) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            String rest = paragraph.strip();
            while (!rest.isEmpty()) {
                int end = fitting(rest, size, limit);
                int space = rest.lastIndexOf(' ', end);
                end = end < rest.length() && space > 0 ? space : end;
                lines.add(rest.substring(0, end));
                rest = rest.substring(end).strip();
            }
        }
        return lines;
    }

    String shorten(String text, float size, float limit) throws IOException {
        return width(text, size) <= limit
                ? text
                : text.substring(0, fitting(text, size, limit - width(ELLIPSIS, size)))
                                .strip()
                        + ELLIPSIS;
    }

    /** The length of the longest start of the text that fits, which is at least one character. */
    private int fitting(String text, float size, float limit) throws IOException {
        int end = text.offsetByCodePoints(0, 1);
        while (end < text.length() && width(text.substring(0, text.offsetByCodePoints(end, 1)), size) <= limit) {
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }

    private boolean has(int codePoint) {
        return glyphs.getGlyphId(codePoint) != 0;
    }

    private static String inVisualOrder(String text) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        if (bidi.isLeftToRight()) {
            return text;
        }
        byte[] levels = new byte[bidi.getRunCount()];
        String[] runs = new String[levels.length];
        for (int run = 0; run < runs.length; run++) {
            levels[run] = (byte) bidi.getRunLevel(run);
            StringBuilder part = new StringBuilder(text.substring(bidi.getRunStart(run), bidi.getRunLimit(run)));
            runs[run] = (levels[run] % 2 == 0 ? part : part.reverse()).toString();
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs);
    }
}
