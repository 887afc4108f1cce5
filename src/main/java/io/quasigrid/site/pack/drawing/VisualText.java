package io.quasigrid.site.pack.drawing;

import com.ibm.icu.text.ArabicShaping;
import com.ibm.icu.text.ArabicShapingException;
import com.ibm.icu.text.Bidi;
import java.text.Normalizer;

/** Turns a line of text into the characters to draw from left to right, since PDFBox does no layout of its own. */
final class VisualText {
    private static final String LEFT_TO_RIGHT_MARK = "\u200E";
    private static final String RIGHT_TO_LEFT_MARK = "\u200F";
    private static final int FIRST_ARABIC_VOWEL = 0x064B;
    private static final int FIRST_SPACING_ARABIC_VOWEL = 0xFE70;
    private static final int LAST_SPACING_ARABIC_VOWEL = 0xFE7F;

    private VisualText() {}

    /** Composed, with Arabic letters joined, right-to-left runs reversed and mirrored, and no invisible marks. */
    static String of(String line) {
        String text = Normalizer.normalize(line, Normalizer.Form.NFC);
        if (Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
            text = new Bidi(joined(text), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).writeReordered(Bidi.DO_MIRRORING);
        }
        StringBuilder visible = new StringBuilder();
        text.codePoints()
                .filter(point -> !isInvisible(point))
                .map(VisualText::combining)
                .forEach(visible::appendCodePoint);
        return visible.toString();
    }

    /** What to put before each line of a paragraph, so that all of them run in its direction. */
    static String directionMark(String paragraph) {
        return Bidi.getBaseDirection(paragraph) == Bidi.RTL ? RIGHT_TO_LEFT_MARK : LEFT_TO_RIGHT_MARK;
    }

    private static String joined(String text) {
        try {
            return new ArabicShaping(ArabicShaping.LETTERS_SHAPE_TASHKEEL_ISOLATED).shape(text);
        } catch (ArabicShapingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Shaping gives a vowel sign a width of its own, which would break the join between its neighbours. */
    private static int combining(int point) {
        return point >= FIRST_SPACING_ARABIC_VOWEL && point <= LAST_SPACING_ARABIC_VOWEL
                ? FIRST_ARABIC_VOWEL + (point - FIRST_SPACING_ARABIC_VOWEL) / 2
                : point;
    }

    /** Format characters and variation selectors. */
    private static boolean isInvisible(int point) {
        return Character.getType(point) == Character.FORMAT || (point >= 0xFE00 && point <= 0xFE0F);
    }
}
