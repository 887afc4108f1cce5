package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.Finder;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.GameTechnique;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Technique;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The techniques of one game, in the order in which a solver tries them. */
@Internal
public final class Repertoire {
    /** A technique that eliminates candidates by a pattern. */
    record Entry(NamedTechnique technique, Finder finder) {}

    private Repertoire() {}

    /** Every technique that the game's puzzles may need, simplest first. */
    public static List<NamedTechnique> of(Game game) {
        List<NamedTechnique> all = new ArrayList<>(List.of(Technique.NAKED_SINGLE, Technique.HIDDEN_SINGLE));
        all.addAll(game.techniques());
        latinPatterns().forEach(entry -> all.add(entry.technique()));
        all.add(Technique.CHAIN);
        all.sort(Comparator.comparing(NamedTechnique::difficulty));
        return all;
    }

    /** New finders for one thread. Singles and chains are not among them. A game's own lead within each difficulty. */
    static List<Entry> patternsOf(Game game) {
        List<Entry> entries = new ArrayList<>();
        for (GameTechnique own : game.techniques()) {
            Finder finder = own.finder();
            if (finder != null) {
                entries.add(new Entry(own, finder));
            }
        }
        entries.addAll(latinPatterns());
        entries.sort(Comparator.comparing(entry -> entry.technique().difficulty()));
        return entries;
    }

    /** The same without the easy ones, whose work {@link Board#propagate} does. */
    static List<Entry> beyondEasy(Game game) {
        List<Entry> entries = patternsOf(game);
        entries.removeIf(entry -> entry.technique().difficulty() == Difficulty.EASY);
        return entries;
    }

    private static List<Entry> latinPatterns() {
        return List.of(
                new Entry(Technique.NAKED_PAIR, new Subsets(Subsets.Kind.NAKED, 2)),
                new Entry(Technique.HIDDEN_PAIR, new Subsets(Subsets.Kind.HIDDEN, 2)),
                new Entry(Technique.NAKED_TRIPLE, new Subsets(Subsets.Kind.NAKED, 3)),
                new Entry(Technique.HIDDEN_TRIPLE, new Subsets(Subsets.Kind.HIDDEN, 3)),
                new Entry(Technique.X_WING, new Subsets(Subsets.Kind.FISH, 2)),
                new Entry(Technique.SWORDFISH, new Subsets(Subsets.Kind.FISH, 3)),
                new Entry(Technique.NAKED_QUAD, new Subsets(Subsets.Kind.NAKED, 4)),
                new Entry(Technique.HIDDEN_QUAD, new Subsets(Subsets.Kind.HIDDEN, 4)),
                new Entry(Technique.JELLYFISH, new Subsets(Subsets.Kind.FISH, 4)));
    }
}
