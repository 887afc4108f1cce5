package io.quasigrid.site.workbench;

import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.platform.web.Choices;
import io.quasigrid.platform.web.Problem;

/** The caller's answers to the reader's questions, and the {@code number}, from 1, of the file's square to take. */
record ReadingChoices(Zero zero, Layout layout, int number) {
    static ReadingChoices of(String zero, String layout, String square) {
        Zero meaning = Choices.find(Zero.values(), zero)
                .orElseThrow(() -> Problem.badRequest("zero must be blank or symbol."));
        Layout cells = Choices.find(Layout.values(), layout)
                .orElseThrow(() -> Problem.badRequest("layout must be whole, trimmed or lines."));
        if (!square.matches("[1-9][0-9]{0,8}")) {
            throw Problem.badRequest("square must be a whole number from 1.");
        }
        return new ReadingChoices(meaning, cells, Integer.parseInt(square));
    }
}
