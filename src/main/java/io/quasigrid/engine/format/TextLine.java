package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A line of the input, numbered from 1. */
record TextLine(int number, String text) {
    private static final Pattern WORD_BREAK = Pattern.compile("[\\s,;|\"']+");

    /** Lazy, so that a large file is never held as millions of lines. */
    static Stream<TextLine> of(String text) {
        int[] count = {0};
        return text.lines().map(line -> new TextLine(++count[0], line));
    }

    static int breaks(String text) {
        return (int) text.chars().filter(each -> each == '\n').count();
    }

    /** Split at any delimiter, for the formats that have no empty fields. */
    List<String> words() {
        return WORD_BREAK.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    }

    FormatException mistake(Message fault) {
        return FormatException.at(number, fault);
    }
}
