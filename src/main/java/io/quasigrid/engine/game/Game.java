package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One set of rules, such as Sudoku's. A game is listed in META-INF/services, and {@link Games} finds it there. Other
 * programs may call a game, but should not implement one, because later releases may add methods.
 */
@SupportedApi
public interface Game {
    /** The value of {@code rules} in commands and JSON, such as {@code sudoku}. */
    String name();

    /** The name that players see. */
    default Message title() {
        return Message.of("game." + name() + ".title");
    }

    /** The rules, as one or two sentences for a newcomer. */
    default Message rules() {
        return Message.of("game." + name() + ".rules");
    }

    /** The orders that the rules allow, smallest first. */
    List<Integer> orders();

    /** The orders at which puzzles of this difficulty can be generated. Smaller boards have too few, or none. */
    default List<Integer> orders(Difficulty difficulty) {
        return orders();
    }

    /** The order at which the game is mostly played. It has every difficulty. */
    int usualOrder();

    /**
     * Reads the {@code clues} of the JSON form, given as maps, lists, numbers and strings. An empty map stands for a
     * grid that came with no clues, which gets the game's usual ones if it has such.
     *
     * @throws ClueException if the order or a clue breaks the game's rules
     */
    Clues readClues(int order, Map<String, ?> json);

    /** Whether the clues use the symbols' values, so that letters or shapes cannot stand for them. */
    boolean needsNumbers();

    /** The game's own techniques, simplest first. Every game also has singles, subsets, fish and chains. */
    @Internal
    List<GameTechnique> techniques();

    /**
     * Reads a game id of Simon Tatham's puzzles, split at its colon. The result is empty if the id is not this game's.
     *
     * @throws ClueException if it is this game's, but damaged or of a variant with other rules
     */
    @Internal
    Optional<CluedPuzzle> readId(String parameters, String description);

    /** Draws a solution and digs one puzzle from it. It gives false if the result is not well made. */
    @Internal
    boolean dig(Digger digger);

    /** The symmetry of givens that this game's players expect. */
    default Symmetry usualSymmetry() {
        return Symmetry.NONE;
    }
}
