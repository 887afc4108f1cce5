package io.quasigrid.engine.logic;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.text.English;
import io.quasigrid.engine.text.Message;
import java.util.List;

/**
 * One part of an explanation: what to say, and what to mark on the board meanwhile.
 *
 * @param marked the words in English, with every symbol in braces, for pages that show symbols as letters or shapes
 * @param sentences the same words as keys with arguments, in which a symbol is in braces too
 */
@SupportedApi
public record Frame(String marked, Highlight highlight, List<Message> sentences) {
    public Frame {
        sentences = List.copyOf(sentences);
    }

    /** A frame that has no translations. */
    public Frame(String marked, Highlight highlight) {
        this(marked, highlight, List.of(Message.verbatim(marked)));
    }

    public static Frame of(Message sentence, Highlight highlight) {
        return of(List.of(sentence), highlight);
    }

    public static Frame of(List<Message> sentences, Highlight highlight) {
        return new Frame(English.paragraph(sentences), highlight, sentences);
    }

    /** The words in English, with symbols as plain numbers. */
    public String text() {
        return unmarked(marked);
    }

    /** Takes the braces off the symbols, in any language. */
    public static String unmarked(String marked) {
        return marked.replace("{", "").replace("}", "");
    }

    public Frame withHighlight(Highlight other) {
        return new Frame(marked, other, sentences);
    }
}
