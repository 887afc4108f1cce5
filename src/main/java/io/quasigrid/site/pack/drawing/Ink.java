package io.quasigrid.site.pack.drawing;

/** A colour, whose parts run from 0 to 1. Everything but a cover is in greys, for any printer. */
public record Ink(float red, float green, float blue) {
    public static final Ink BLACK = grey(0.08f);
    public static final Ink MUTED = grey(0.38f);
    public static final Ink RULE = grey(0.7f);
    public static final Ink WHITE = grey(1);

    public static Ink grey(float lightness) {
        return new Ink(lightness, lightness, lightness);
    }

    public static Ink ofHex(int rgb) {
        return new Ink((rgb >> 16) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f);
    }

    boolean isGrey() {
        return red == green && green == blue;
    }

    int toHex() {
        return Math.round(red * 255) << 16 | Math.round(green * 255) << 8 | Math.round(blue * 255);
    }
}
