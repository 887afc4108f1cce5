package io.quasigrid.site.solver.workbench;

import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Choices;
import io.quasigrid.platform.web.Problem;

/** The caller's answers to the reader's questions, and the {@code number}, from 1, of the file's square to take. */
record ReadingChoices(Zero zero, Layout layout, int number) {
    static ReadingChoices of(String zero, String layout, String square) {
        Zero meaning =
                Choices.find(Zero.values(), zero).orElseThrow(() -> Problem.badRequest(Message.of("solver.bad.zero")));
        Layout cells = Choices.find(Layout.values(), layout)
                .orElseThrow(() -> Problem.badRequest(Message.of("solver.bad.layout")));
        if (!square.matches("[1-9][0-9]{0,8}")) {
            throw Problem.badRequest(Message.of("solver.bad.square"));
        }
        return new ReadingChoices(meaning, cells, Integer.parseInt(square));
    }
}
