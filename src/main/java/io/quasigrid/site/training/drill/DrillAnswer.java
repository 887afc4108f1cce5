package io.quasigrid.site.training.drill;

import io.quasigrid.engine.drill.Drill;
import io.quasigrid.engine.drill.DrillPosition;
import io.quasigrid.engine.drill.Exercise;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import org.jspecify.annotations.Nullable;

/** What a player does in a drill. Rows and columns count from 1. */
record DrillAnswer(
        @Nullable String action,
        @Nullable Integer row,
        @Nullable Integer col,
        @Nullable Integer value) {

    Drill.Verdict judgedBy(Exercise drill) {
        return switch (Problem.required(action, Message.of("drill.needs.action"))) {
            case "place" -> drill.judgePlacing(noteOn(drill.position()));
            case "cross-out" -> drill.judgeCrossingOut(noteOn(drill.position()));
            case "give-up" -> Drill.Verdict.WRONG;
            default -> throw Problem.badRequest(Message.of("drill.badAction"));
        };
    }

    private Candidate noteOn(DrillPosition position) {
        int givenRow = Problem.required(row, Message.of("drill.needs.row"));
        int givenCol = Problem.required(col, Message.of("drill.needs.column"));
        Candidate note =
                new Candidate(givenRow - 1, givenCol - 1, Problem.required(value, Message.of("drill.needs.value")));
        if (!position.hasNote(note)) {
            throw Problem.badRequest(Message.of("drill.noSuchNote")
                    .with("row", givenRow)
                    .with("col", givenCol)
                    .with("value", note.symbol()));
        }
        return note;
    }
}
