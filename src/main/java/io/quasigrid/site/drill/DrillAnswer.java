package io.quasigrid.site.drill;

import io.quasigrid.engine.drill.Drill;
import io.quasigrid.engine.drill.DrillPosition;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.platform.web.Problem;
import org.jspecify.annotations.Nullable;

/** What a player does in a drill. Rows and columns count from 1. */
record DrillAnswer(
        @Nullable String action,
        @Nullable Integer row,
        @Nullable Integer col,
        @Nullable Integer value) {

    Drill.Verdict judgedBy(Drill drill) {
        return switch (Problem.required(action, "an action")) {
            case "place" -> drill.judgePlacing(noteOn(drill.position()));
            case "cross-out" -> drill.judgeCrossingOut(noteOn(drill.position()));
            case "give-up" -> Drill.Verdict.WRONG;
            default -> throw Problem.badRequest("The action must be place, cross-out or give-up.");
        };
    }

    private Candidate noteOn(DrillPosition position) {
        Candidate note = new Candidate(
                Problem.required(row, "a row") - 1,
                Problem.required(col, "a column") - 1,
                Problem.required(value, "a value"));
        if (!position.hasNote(note)) {
            throw Problem.badRequest("Row " + row + ", column " + col + " has no note " + value + ".");
        }
        return note;
    }
}
