package io.quasigrid.engine.logic;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.text.Message;

/** A solving technique of any game: an entry of {@link Technique}, or one that a game with clues adds. */
@SupportedApi
public interface NamedTechnique {
    /** The name in addresses and commands, such as {@code naked-pair}. No two techniques of any games share one. */
    String slug();

    /** The easiest difficulty whose puzzles may need this. */
    Difficulty difficulty();

    /** How much work one use is. A naked single counts 1. */
    int effort();

    Message titleMessage();

    /** The pattern in one sentence, for players. */
    Message summaryMessage();
}
