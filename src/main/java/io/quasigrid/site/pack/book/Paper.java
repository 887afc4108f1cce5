package io.quasigrid.site.pack.book;

import org.apache.pdfbox.pdmodel.common.PDRectangle;

public enum Paper {
    A4(PDRectangle.A4.getWidth(), PDRectangle.A4.getHeight()),
    LETTER(PDRectangle.LETTER.getWidth(), PDRectangle.LETTER.getHeight());

    final float width;
    final float height;

    Paper(float width, float height) {
        this.width = width;
        this.height = height;
    }
}
