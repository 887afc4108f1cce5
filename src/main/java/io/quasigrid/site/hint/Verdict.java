package io.quasigrid.site.hint;

import io.quasigrid.engine.square.Square;

/** The answer to "Can this be finished?". Its text tells "has no duplicates" from "can be completed". */
record Verdict(String completable, String text) {
    static final Verdict YES = new Verdict("yes", "Yes: your board can still be finished.");
    static final Verdict UNKNOWN = new Verdict(
            "unknown",
            "There are no duplicates, but the solver ran out of time before it could tell. This does not count as help.");

    static Verdict no(Square board) {
        return new Verdict(
                "no",
                board.firstDuplicate().isPresent()
                        ? "No: a symbol appears twice in a row or column."
                        : "No. There are no duplicates, but your board can no longer be finished. A hint will show what"
                                + " to take back.");
    }
}
