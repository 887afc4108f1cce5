package io.quasigrid.engine.format;

import io.quasigrid.engine.square.Square;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of one cell can be. */
final class CellText {
    private static final Set<String> BLANK_MARKS = Set.of("", ".", "_", "-", "?", "*", "null", "nan");
    /** Spreadsheets write 3 as 3.0 or 3,0, and NumPy as 3.000e+00. */
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?\\d{1,9}(?:[.,]0{1,20}|(?:\\.\\d{1,20})?[eE]\\+?0?[012])?");

    private CellText() {}

    static OptionalInt number(String text) {
        if (!NUMBER.matcher(text).matches()) {
            return OptionalInt.empty();
        }
        try {
            return OptionalInt.of(new BigDecimal(text.replace(',', '.')).intValueExact());
        } catch (ArithmeticException fraction) {
            return OptionalInt.empty();
        }
    }

    static boolean isNumber(String text, int value) {
        return number(text).equals(OptionalInt.of(value));
    }

    /** Every blank but 0, which may be a symbol. */
    static boolean isBlankMark(String text) {
        return BLANK_MARKS.contains(text.toLowerCase(Locale.ROOT)) || isNumber(text, -1);
    }

    static boolean isLetter(String text) {
        return text.length() == 1 && text.charAt(0) < 0x80 && Character.isLetter(text.charAt(0));
    }

    static boolean isCell(String text) {
        return isLetter(text) || number(text).isPresent() || isBlankMark(text);
    }

    /** The whole number that {@code text} must be, where {@code what} completes "... must be". */
    static int within(String text, int least, int most, int line, String what) {
        OptionalInt number = number(text);
        if (number.isEmpty() || number.getAsInt() < least || number.getAsInt() > most) {
            throw FormatException.at(
                    line, what + " must be from " + least + " to " + most + ", not " + FormatException.quote(text));
        }
        return number.getAsInt();
    }

    static int order(String text, int line) {
        return within(text, 1, Square.MAX_ORDER, line, "the order");
    }
}
