package io.quasigrid.engine.game;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.Optional;

/** A puzzle of any game: its givens, and its other clues. */
@SupportedApi
public record CluedPuzzle(Square givens, Clues clues) {
    public CluedPuzzle {
        if (givens.order() != clues.order()) {
            throw new IllegalArgumentException(
                    "The givens have order " + givens.order() + ", and the clues order " + clues.order() + ".");
        }
    }

    public static CluedPuzzle plain(Square givens) {
        return new CluedPuzzle(givens, Clues.none(givens.order()));
    }

    public Game game() {
        return clues.game();
    }

    public int order() {
        return givens.order();
    }

    public CluedPuzzle withGivens(Square others) {
        return new CluedPuzzle(others, clues);
    }

    public CluedPuzzle withClues(Clues others) {
        return new CluedPuzzle(givens, others);
    }

    public boolean isSolvedBy(Square square) {
        return clues.areMetBy(square) && square.completes(givens);
    }

    /** The game id for Simon Tatham's puzzles. It is empty for a puzzle that his form cannot hold. */
    public Optional<String> tathamId() {
        return clues.idWith(givens);
    }
}
