package io.quasigrid.site.pack.book;

import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;

/** A book's fonts. */
record Faces(Face plain, Face bold, Face display) {
    static Faces load(PDDocument document) throws IOException {
        return new Faces(
                new Face(document, "DejaVuSans"),
                new Face(document, "DejaVuSans-Bold"),
                new Face(document, "DejaVuSerif-Bold"));
    }
}
