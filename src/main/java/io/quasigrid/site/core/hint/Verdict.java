package io.quasigrid.site.core.hint;

import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;

/** The answer to "Can this be finished?". Its text tells "has no duplicates" from "can be completed". */
record Verdict(String completable, Message text) {
    static final Verdict YES = new Verdict("yes", Message.of("help.check.yes"));
    static final Verdict UNKNOWN = new Verdict("unknown", Message.of("help.check.unknown"));

    static Verdict no(Square board, Clues clues) {
        if (clues.firstBroken(board).isPresent()) {
            return new Verdict("no", Message.of("help.check.brokenClue"));
        }
        return new Verdict(
                "no",
                board.firstDuplicate().isPresent()
                        ? Message.of("help.check.duplicate")
                        : Message.of("help.check.deadEnd"));
    }
}
