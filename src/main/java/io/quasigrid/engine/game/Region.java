package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.text.Message;

/** Cells that one rule binds together: a {@link House} or a {@link Clue}. Cells count row by row, from 0. */
@Internal
public interface Region {
    /** The array is shared, and must not be changed. */
    int[] cells();

    /** What a hint calls it, such as "box 5". The phrase must read well as the subject of a sentence. */
    Message name();

    /** What a screen reader says of it, at one of its cells. */
    default Message spoken(int cell) {
        return name();
    }

    /** Whether the symbols, with 0 for a blank, break the rule in a way that a player can see without any notes. */
    boolean isBrokenBy(int[] symbols);

    /** The marks that show a player where it is. */
    Highlight area();
}
