package io.quasigrid.site.pack.book;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The fonts that books can embed. pom.xml fetches them. */
enum FontFile {
    PLAIN("/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf"),
    BOLD("/net/sf/jasperreports/fonts/dejavu/DejaVuSans-Bold.ttf"),
    DISPLAY("/net/sf/jasperreports/fonts/dejavu/DejaVuSerif-Bold.ttf"),
    HAN_AND_KANA("/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf");

    private static final List<FontFile> FALLBACKS = List.of(PLAIN, HAN_AND_KANA);

    /** Read when first asked for, so that a book in Latin letters never opens the large font. */
    private static final Map<FontFile, BitSet> COVERAGE = new ConcurrentHashMap<>();

    private final String resource;

    FontFile(String resource) {
        this.resource = resource;
    }

    /** This font if it has the character, and otherwise the first fallback that does. */
    Optional<FontFile> orFallbackFor(int codePoint) {
        return has(codePoint)
                ? Optional.of(this)
                : FALLBACKS.stream().filter(font -> font.has(codePoint)).findFirst();
    }

    boolean has(int codePoint) {
        return COVERAGE.computeIfAbsent(this, FontFile::readCoverage).get(codePoint);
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

    private BitSet readCoverage() {
        try (TrueTypeFont font = open()) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            BitSet covered = new BitSet();
            for (int glyph = 1; glyph < font.getNumberOfGlyphs(); glyph++) {
                Objects.requireNonNullElse(glyphs.getCharCodes(glyph), List.<Integer>of())
                        .forEach(covered::set);
            }
            return covered;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
