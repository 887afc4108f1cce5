package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.generate.Shuffles;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The generator's side of {@link Game#dig}. It holds the puzzle being dug, and lets it change only into another that the
 * techniques of the wanted difficulty solve. A puzzle that techniques solve has exactly one solution.
 */
@Internal
public interface Digger {
    /** Changes a puzzle, mostly by taking something out of it, and keeps its solution. */
    @FunctionalInterface
    interface Loosening {
        CluedPuzzle applyTo(CluedPuzzle puzzle);
    }

    int order();

    Difficulty difficulty();

    /** The only source of chance that a game may use, so that one seed gives one puzzle. */
    RandomGenerator random();

    Square drawLatinSquare();

    /** Starts from this puzzle, and says whether the wanted difficulty's techniques solve it. */
    boolean begin(CluedPuzzle puzzle, Square solution);

    /** A random one of the cells that the techniques left empty when {@link #begin} gave false. */
    int unsolvedCell();

    CluedPuzzle puzzle();

    /** A loosening for each given, or for each pair of givens if they are to be symmetric, in random order. */
    List<Loosening> givenRemovals();

    /** Makes each loosening that leaves the puzzle within its difficulty, until it has reached that difficulty. */
    void loosen(List<Loosening> loosenings);

    /**
     * Makes each loosening that leaves the puzzle easy, and then {@linkplain #loosen loosens} it by the others. The
     * puzzle then has no clue to spare.
     */
    void trimAndLoosen(List<Loosening> loosenings);

    /** The items in random order. */
    default <T> List<T> shuffled(List<T> items) {
        List<T> shuffled = new ArrayList<>(items.size());
        for (int index : Shuffles.permutation(items.size(), random())) {
            shuffled.add(items.get(index));
        }
        return shuffled;
    }
}
