package io.quasigrid.engine.format;

import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the text of one cell can be. */
final class CellText {
    private static final Set<String> BLANK_MARKS = Set.of(
            "",
            ".",
            "_",
            "-",
            "?",
            "*",
            "<>",
            "null",
            "nan",
            "none",
            "nil",
            "nothing",
            "missing",
            "undefined",
            "na",
            "<na>",
            "np.nan",
            "pd.na",
            "na_integer_",
            "na_real_");
    private static final int MOST_DIGITS = 9;
    /** Spreadsheets write 3 as 3.0 or 3,0, and NumPy as 3.000e+00. */
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?\\d{1," + MOST_DIGITS + "}(?:[.,]0{1,20}|(?:\\.\\d{1,20})?[eE]\\+?0?[012])?");

    private static final List<String> ASCII =
            IntStream.range(0, 0x80).mapToObj(Character::toString).toList();

    private CellText() {}

    /** Most cells are one character, and a million copies of it would fill a small heap. */
    static String shared(String text) {
        return text.length() == 1 && text.charAt(0) < ASCII.size() ? ASCII.get(text.charAt(0)) : text;
    }

    /** The same for two spellings of a symbol: its number, or below 0 for a letter. It is 0 for anything else. */
    static int symbolCode(String text) {
        return isLetter(text)
                ? -Character.toUpperCase(text.charAt(0))
                : Math.max(0, number(text).orElse(0));
    }

    static OptionalInt number(String text) {
        if (isPlainInteger(text)) {
            return OptionalInt.of(Integer.parseInt(text));
        }
        if (text.length() <= 1 || !NUMBER.matcher(text).matches()) {
            return OptionalInt.empty();
        }
        try {
            return OptionalInt.of(new BigDecimal(text.replace(',', '.')).intValueExact());
        } catch (ArithmeticException fraction) {
            return OptionalInt.empty();
        }
    }

    /** Nearly every number is this simple, and the readers ask about each cell many times. */
    private static boolean isPlainInteger(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        int end = first;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end == text.length() && end > first && end - first <= MOST_DIGITS;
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

    /** The whole number that {@code text} must be, where {@code what} names it in the refusal. */
    static int within(String text, int least, int most, int line, Message what) {
        OptionalInt number = number(text);
        if (number.isEmpty() || number.getAsInt() < least || number.getAsInt() > most) {
            throw FormatException.at(
                    line,
                    Message.of("format.outOfRange")
                            .with("what", what)
                            .with("least", least)
                            .with("most", Phrases.plain(most))
                            .with("text", Phrases.quote(text)));
        }
        return number.getAsInt();
    }

    static int order(String text, int line) {
        return within(text, 1, Square.MAX_ORDER, line, Message.of("format.what.order"));
    }
}
