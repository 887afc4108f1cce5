package io.quasigrid.site.pack.book;

import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** The sizes of a page, in points. */
public enum Paper {
    A4("a4", PDRectangle.A4.getWidth(), PDRectangle.A4.getHeight()),
    LETTER("letter", 612, 792),
    TRADE("6x9", 432, 648),
    LARGE("8.5x11", 612, 792),
    A5("a5", PDRectangle.A5.getWidth(), PDRectangle.A5.getHeight());

    final float width;
    final float height;
    private final String code;

    Paper(String code, float width, float height) {
        this.code = code;
        this.width = width;
        this.height = height;
    }

    /** Whether it is a size to which books are trimmed, rather than a sheet for an office printer. */
    boolean isTrimSize() {
        return this != A4 && this != LETTER;
    }

    @Override
    public String toString() {
        return code;
    }
}
