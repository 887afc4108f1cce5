package io.quasigrid.site.pack.book;

import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;

/** A book's fonts. */
record BookFonts(EmbeddedFont plain, EmbeddedFont bold, EmbeddedFont display) {
    static BookFonts load(PDDocument document) throws IOException {
        return new BookFonts(
                new EmbeddedFont(document, "DejaVuSans"),
                new EmbeddedFont(document, "DejaVuSans-Bold"),
                new EmbeddedFont(document, "DejaVuSerif-Bold"));
    }
}
