package io.quasigrid.site.pack.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The fonts that books can embed. pom.xml fetches them. */
public enum FontFile {
    PLAIN("/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf"),
    BOLD("/net/sf/jasperreports/fonts/dejavu/DejaVuSans-Bold.ttf"),
    DISPLAY("/net/sf/jasperreports/fonts/dejavu/DejaVuSerif-Bold.ttf"),
    HAN_AND_KANA("/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf");

    private static final List<FontFile> FALLBACKS = List.of(PLAIN, HAN_AND_KANA);

    /** Read when first asked for, so that a book in Latin letters never opens the large font. */
    private static final Map<FontFile, Glyphs> GLYPHS = new ConcurrentHashMap<>();

    private final String resource;

    FontFile(String resource) {
        this.resource = resource;
    }

    /** The characters of the text that no font has, each once, with spaces between them. */
    public static String unprintable(String text) {
        return text.lines()
                .flatMapToInt(line -> VisualText.of(line).codePoints())
                .filter(point -> PLAIN.orFallbackFor(point).isEmpty())
                .distinct()
                .mapToObj(Character::toString)
                .collect(Collectors.joining(" "));
    }

    /** Whether it needs no fallback for the text. */
    public boolean covers(String text) {
        return VisualText.of(text).codePoints().allMatch(this::has);
    }

    public TextStyle at(float size) {
        return new TextStyle(this, size, Ink.BLACK);
    }

    /** This font if it has the character, and otherwise the first fallback that does. */
    Optional<FontFile> orFallbackFor(int codePoint) {
        return has(codePoint)
                ? Optional.of(this)
                : FALLBACKS.stream().filter(font -> font.has(codePoint)).findFirst();
    }

    /** In thousandths of the font's size, rounded as a PDF stores it. */
    int width(String text) {
        Glyphs glyphs = glyphs();
        int width = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            width += glyphs.widths[glyphs.ids.getGlyphId(text.codePointAt(at))];
        }
        return width;
    }

    /** The character at size 1, with its origin on the baseline and y downwards. */
    Shape outline(int codePoint) {
        return glyphs().outline(codePoint);
    }

    TrueTypeFont open() throws IOException {
        try (InputStream file = FontFile.class.getResourceAsStream(resource)) {
            TrueTypeFont font =
                    new TTFParser().parse(new RandomAccessReadBuffer(Objects.requireNonNull(file, resource)));
            // Looking for ligatures would take most of the time of a large book.
            font.setEnableGsub(false);
            return font;
        }
    }

    private boolean has(int codePoint) {
        return glyphs().ids.getGlyphId(codePoint) != 0;
    }

    private Glyphs glyphs() {
        return GLYPHS.computeIfAbsent(this, Glyphs::new);
    }

    /** A parsed font, which stays in memory for measuring and drawing. */
    private static final class Glyphs {
        private final TrueTypeFont font;
        private final CmapLookup ids;
        private final int[] widths;

        Glyphs(FontFile file) {
            try {
                font = file.open();
                ids = font.getUnicodeCmapLookup();
                widths = new int[font.getNumberOfGlyphs()];
                for (int id = 0; id < widths.length; id++) {
                    widths[id] = Math.round(font.getAdvanceWidth(id) * 1000f / font.getUnitsPerEm());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        synchronized Shape outline(int codePoint) {
            try {
                GlyphData glyph = font.getGlyph().getGlyph(ids.getGlyphId(codePoint));
                double scale = 1.0 / font.getUnitsPerEm();
                return glyph == null
                        ? new Path2D.Float()
                        : AffineTransform.getScaleInstance(scale, -scale).createTransformedShape(glyph.getPath());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
