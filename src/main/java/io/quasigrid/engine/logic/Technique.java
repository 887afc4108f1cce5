package io.quasigrid.engine.logic;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The ways of reasoning that the human-style solver knows, simplest first. */
public enum Technique {
    NAKED_SINGLE("Naked single", Difficulty.EASY, 1),
    HIDDEN_SINGLE("Hidden single", Difficulty.EASY, 2),
    NAKED_PAIR("Naked pair", Difficulty.MEDIUM, 8),
    HIDDEN_PAIR("Hidden pair", Difficulty.MEDIUM, 10),
    X_WING("X-wing", Difficulty.HARD, 16),
    NAKED_TRIPLE("Naked triple", Difficulty.HARD, 18),
    HIDDEN_TRIPLE("Hidden triple", Difficulty.HARD, 22),
    SWORDFISH("Swordfish", Difficulty.HARD, 26),
    NAKED_QUAD("Naked quad", Difficulty.HARD, 30),
    HIDDEN_QUAD("Hidden quad", Difficulty.HARD, 34),
    JELLYFISH("Jellyfish", Difficulty.HARD, 38),
    XY_WING("XY-wing", Difficulty.EXPERT, 40),
    MIXED_WING("Mixed wing", Difficulty.EXPERT, 44),
    CHAIN("Chain", Difficulty.EXPERT, 50);

    /** The most forced moves that a chain may take from its assumption to its contradiction. */
    public static final int MAX_CHAIN_LINKS = 6;

    private final String title;
    private final Difficulty difficulty;
    private final int effort;

    Technique(String title, Difficulty difficulty, int effort) {
        this.title = title;
        this.difficulty = difficulty;
        this.effort = effort;
    }

    public static Optional<Technique> ofSlug(String slug) {
        return Arrays.stream(values())
                .filter(technique -> technique.slug().equals(slug))
                .findFirst();
    }

    /** The name in addresses and commands, such as {@code naked-pair}. */
    public String slug() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    /** The easiest difficulty whose puzzles may need this. */
    public Difficulty difficulty() {
        return difficulty;
    }

    /** What one use adds to a puzzle's effort score. */
    public int effort() {
        return effort;
    }

    @Override
    public String toString() {
        return slug();
    }
}
