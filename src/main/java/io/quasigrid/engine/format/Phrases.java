package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;

/** The arguments of a {@link FormatException}'s messages. */
final class Phrases {
    private static final int LONGEST_QUOTE = 24;

    private Phrases() {}

    /** A piece of the input, made short and safe to print on a terminal. */
    static Message quote(String input) {
        String shown = input.codePointCount(0, input.length()) > LONGEST_QUOTE
                ? input.substring(0, input.offsetByCodePoints(0, LONGEST_QUOTE)) + "..."
                : input;
        return Message.of("format.quoted").with("text", shown.replaceAll("\\p{C}", "?"));
    }

    /** With no thousands separator, as the number stands in a file or an editor. */
    static String plain(int number) {
        return Integer.toString(number);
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
