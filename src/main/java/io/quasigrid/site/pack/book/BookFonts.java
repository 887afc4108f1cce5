package io.quasigrid.site.pack.book;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A book's fonts. Each is embedded when it is first used, with only the glyphs that the book needs. */
final class BookFonts {
    private final PDDocument document;
    private final Map<FontFile, PDType0Font> embedded = new EnumMap<>(FontFile.class);

    BookFonts(PDDocument document) {
        this.document = document;
    }

    EmbeddedFont plain() {
        return new EmbeddedFont(FontFile.PLAIN, this::embed);
    }

    EmbeddedFont bold() {
        return new EmbeddedFont(FontFile.BOLD, this::embed);
    }

    EmbeddedFont display() {
        return new EmbeddedFont(FontFile.DISPLAY, this::embed);
    }

    private PDType0Font embed(FontFile file) {
        return embedded.computeIfAbsent(file, key -> {
            try {
                TrueTypeFont source = file.open();
                document.registerTrueTypeFontForClosing(source);
                return PDType0Font.load(document, source, true);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
