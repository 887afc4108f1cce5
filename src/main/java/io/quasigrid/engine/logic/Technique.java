package io.quasigrid.engine.logic;

import static io.quasigrid.engine.logic.Difficulty.EASY;
import static io.quasigrid.engine.logic.Difficulty.EXPERT;
import static io.quasigrid.engine.logic.Difficulty.HARD;
import static io.quasigrid.engine.logic.Difficulty.MEDIUM;

import io.quasigrid.engine.SupportedApi;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The catalogue of solving techniques, simplest first. Grading, generation, hints, practice and lessons all read it,
 * and the solver tries its entries in this order. Easy techniques place a symbol, and the others eliminate candidates.
 * See docs/adding-a-technique.md.
 */
@SupportedApi
public enum Technique {
    NAKED_SINGLE("Naked single", EASY, 1, SingleFinder::new, "A cell with only one symbol left."),
    HIDDEN_SINGLE("Hidden single", EASY, 2, SingleFinder::new, "A symbol with only one place left."),
    NAKED_PAIR("Naked pair", MEDIUM, 8, SubsetFinder.naked(2), "Two cells of a line with the same two options."),
    HIDDEN_PAIR("Hidden pair", MEDIUM, 10, SubsetFinder.hidden(2), "Two symbols that fit only in the same two cells."),
    X_WING("X-wing", HARD, 16, SubsetFinder.fish(2), "One symbol, held to two columns in two rows."),
    NAKED_TRIPLE(
            "Naked triple", HARD, 18, SubsetFinder.naked(3), "Three cells of a line with three options between them."),
    HIDDEN_TRIPLE(
            "Hidden triple", HARD, 22, SubsetFinder.hidden(3), "Three symbols that fit only in the same three cells."),
    SWORDFISH("Swordfish", HARD, 26, SubsetFinder.fish(3), "One symbol, held to three columns in three rows."),
    NAKED_QUAD("Naked quad", HARD, 30, SubsetFinder.naked(4), "Four cells of a line with four options between them."),
    HIDDEN_QUAD("Hidden quad", HARD, 34, SubsetFinder.hidden(4), "Four symbols that fit only in the same four cells."),
    JELLYFISH("Jellyfish", HARD, 38, SubsetFinder.fish(4), "One symbol, held to four columns in four rows."),
    // The wings have no finder of their own. They are chains of two links, which the chain finder reports by name.
    XY_WING("XY-wing", EXPERT, 40, null, "Three cells with two options each, at corners of a rectangle."),
    MIXED_WING("Mixed wing", EXPERT, 44, null, "A supposition that fails after two forced moves."),
    CHAIN("Chain", EXPERT, 50, ChainFinder::forCatalogue, "A supposition that fails after a few forced moves.");

    /** The most forced moves that a chain may take from its assumption to its contradiction. */
    public static final int MAX_CHAIN_LINKS = 6;

    private final String title;
    private final Difficulty difficulty;
    private final int effort;
    private final String summary;

    @SuppressWarnings("ImmutableEnumChecker") // The factories hold no state.
    private final @Nullable Function<Technique, TechniqueFinder> finderFactory;

    Technique(
            String title,
            Difficulty difficulty,
            int effort,
            @Nullable Function<Technique, TechniqueFinder> finderFactory,
            String summary) {
        this.title = title;
        this.difficulty = difficulty;
        this.effort = effort;
        this.finderFactory = finderFactory;
        this.summary = summary;
    }

    public static Optional<Technique> ofSlug(String slug) {
        return Arrays.stream(values())
                .filter(technique -> technique.slug().equals(slug))
                .findFirst();
    }

    /** The last entry of the catalogue that a puzzle of this difficulty may need. */
    public static Technique hardestOf(Difficulty difficulty) {
        Technique hardest = NAKED_SINGLE;
        for (Technique technique : values()) {
            hardest = technique.difficulty.compareTo(difficulty) <= 0 ? technique : hardest;
        }
        return hardest;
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

    /** The pattern in one sentence, for players. */
    public String summary() {
        return summary;
    }

    /** A new finder each time, because finders keep working arrays and cannot be shared between threads. */
    @Nullable
    TechniqueFinder newFinder() {
        return finderFactory == null ? null : finderFactory.apply(this);
    }

    @Override
    public String toString() {
        return slug();
    }
}
