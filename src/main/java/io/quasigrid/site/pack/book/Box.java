package io.quasigrid.site.pack.book;

/** A rectangle on a page, in points from its top left corner. */
record Box(float left, float top, float width, float height) {
    float right() {
        return left + width;
    }

    float bottom() {
        return top + height;
    }

    float centre() {
        return left + width / 2;
    }

    /** What is left of it below that height on the page. */
    Box below(float y) {
        return new Box(left, y, width, bottom() - y);
    }
}
