package io.quasigrid.engine.logic;

import static io.quasigrid.engine.logic.Difficulty.EASY;
import static io.quasigrid.engine.logic.Difficulty.EXPERT;
import static io.quasigrid.engine.logic.Difficulty.HARD;
import static io.quasigrid.engine.logic.Difficulty.MEDIUM;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.text.English;
import io.quasigrid.engine.text.Message;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The catalogue of solving techniques, simplest first. Grading, generation, hints, practice and lessons all read it,
 * and the solver tries its entries in this order. Easy techniques place a symbol, and the others eliminate candidates.
 * See docs/internals/adding-a-technique.md.
 */
@SupportedApi
public enum Technique implements NamedTechnique {
    NAKED_SINGLE(EASY, 1, SingleFinder::new),
    HIDDEN_SINGLE(EASY, 2, SingleFinder::new),
    NAKED_PAIR(MEDIUM, 8, SubsetFinder.naked(2)),
    HIDDEN_PAIR(MEDIUM, 10, SubsetFinder.hidden(2)),
    X_WING(HARD, 16, SubsetFinder.fish(2)),
    NAKED_TRIPLE(HARD, 18, SubsetFinder.naked(3)),
    HIDDEN_TRIPLE(HARD, 22, SubsetFinder.hidden(3)),
    SWORDFISH(HARD, 26, SubsetFinder.fish(3)),
    NAKED_QUAD(HARD, 30, SubsetFinder.naked(4)),
    HIDDEN_QUAD(HARD, 34, SubsetFinder.hidden(4)),
    JELLYFISH(HARD, 38, SubsetFinder.fish(4)),
    // The wings have no finder of their own. They are chains of two links, which the chain finder reports by name.
    XY_WING(EXPERT, 40, null),
    MIXED_WING(EXPERT, 44, null),
    CHAIN(EXPERT, 50, ChainFinder::forCatalogue);

    /** The most forced moves that a chain may take from its assumption to its contradiction. */
    public static final int MAX_CHAIN_LINKS = 6;

    private final Difficulty difficulty;
    private final int effort;

    @SuppressWarnings("ImmutableEnumChecker") // The factories hold no state.
    private final @Nullable Function<Technique, TechniqueFinder> finderFactory;

    Technique(Difficulty difficulty, int effort, @Nullable Function<Technique, TechniqueFinder> finderFactory) {
        this.difficulty = difficulty;
        this.effort = effort;
        this.finderFactory = finderFactory;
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
    @Override
    public String slug() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name in English. */
    public String title() {
        return English.text(titleMessage());
    }

    /** Until the message files name a new technique, its title is made from its constant. */
    @Override
    public Message titleMessage() {
        return English.has("technique." + slug() + ".title")
                ? Message.of("technique." + slug() + ".title")
                : Message.verbatim(English.capitalized(slug().replace('-', ' ')));
    }

    /** The easiest difficulty whose puzzles may need this. */
    @Override
    public Difficulty difficulty() {
        return difficulty;
    }

    /** What one use adds to a puzzle's effort score. */
    @Override
    public int effort() {
        return effort;
    }

    /** The pattern in one English sentence, for players. */
    public String summary() {
        return English.text(summaryMessage());
    }

    /** Empty until the message files describe a new technique. */
    @Override
    public Message summaryMessage() {
        return English.has("technique." + slug() + ".summary")
                ? Message.of("technique." + slug() + ".summary")
                : Message.verbatim("");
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
