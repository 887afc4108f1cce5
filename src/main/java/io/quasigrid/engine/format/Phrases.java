package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.List;

/** The arguments of a {@link FormatException}'s messages. */
final class Phrases {
    private static final int LONGEST_QUOTE = 24;

    private Phrases() {}

    /** A piece of the input, made short and safe to print on a terminal. */
    static Message quote(String input) {
        return Message.of("format.quoted").with("text", bare(input));
    }

    static String bare(String input) {
        String shown = input.codePointCount(0, input.length()) > LONGEST_QUOTE
                ? input.substring(0, input.offsetByCodePoints(0, LONGEST_QUOTE)) + "..."
                : input;
        return shown.replaceAll("\\p{C}", "?");
    }

    /** With no thousands separator, as the number stands in a file or an editor. */
    static String plain(int number) {
        return Integer.toString(number);
    }

    /** Where a square's rows stand in a text. */
    static Message lines(List<Row> rows) {
        int last = rows.get(rows.size() - 1).line();
        return Message.of("format.origin.lines")
                .with("count", last - rows.get(0).line() + 1)
                .with("first", plain(rows.get(0).line()))
                .with("last", plain(last))
                .with("indented", rows.get(0).firstColumn() > 0)
                .with("col", plain(rows.get(0).firstColumn() + 1));
    }

    static Message cells(int count) {
        return Message.of("format.cells").with("count", count).with("digits", plain(count));
    }

    static Message rows(int count) {
        return Message.of("format.rows").with("count", count).with("digits", plain(count));
    }

    static Message edges(int count) {
        return Message.of("format.edges").with("count", count).with("digits", plain(count));
    }

    static Message values(int count) {
        return Message.of("format.values").with("count", count).with("digits", plain(count));
    }
}
