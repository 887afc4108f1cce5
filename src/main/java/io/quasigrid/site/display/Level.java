package io.quasigrid.site.display;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;

/** What sort of puzzle to expect. */
public record Level(Kind kind, Difficulty difficulty, int gridOrder) {
    /** Such as "Hard 9×9", or "Open 12×12, hard": packs hold open puzzles of every difficulty. */
    public String label() {
        String size = gridOrder + "×" + gridOrder;
        String word = difficulty.toString();
        return kind == Kind.OPEN
                ? "Open " + size + ", " + word
                : Character.toUpperCase(word.charAt(0)) + word.substring(1) + " " + size;
    }

    /** The stylesheet's name for its colour. */
    public String tone() {
        return "tone-" + (kind == Kind.OPEN ? kind.toString() : difficulty.toString());
    }
}
