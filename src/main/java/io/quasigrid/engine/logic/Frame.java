package io.quasigrid.engine.logic;

import io.quasigrid.engine.SupportedApi;

/**
 * One part of an explanation: what to say, and what to mark on the board meanwhile.
 *
 * @param marked the words, with every symbol in braces, for pages that show symbols as letters or shapes
 */
@SupportedApi
public record Frame(String marked, Highlight highlight) {

    /** The words, with symbols as plain numbers. */
    public String text() {
        return marked.replace("{", "").replace("}", "");
    }
}
