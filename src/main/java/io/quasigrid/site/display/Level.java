package io.quasigrid.site.display;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;

/** What sort of puzzle to expect. */
public record Level(Kind kind, Difficulty difficulty, int gridOrder) {
    /** Such as "Hard 9×9", or "Open 10×10". */
    public String shortLabel() {
        String word = word();
        return Character.toUpperCase(word.charAt(0)) + word.substring(1) + " " + gridOrder + "×" + gridOrder;
    }

    /** Such as "Hard 9×9", or "Open 12×12, hard": packs hold open puzzles of every difficulty. */
    public String label() {
        return kind == Kind.OPEN ? shortLabel() + ", " + difficulty : shortLabel();
    }

    /** The stylesheet's name for its colour. */
    public String tone() {
        return "tone-" + word();
    }

    private String word() {
        return kind == Kind.OPEN ? kind.toString() : difficulty.toString();
    }
}
