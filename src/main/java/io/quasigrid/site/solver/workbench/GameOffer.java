package io.quasigrid.site.solver.workbench;

import io.quasigrid.engine.game.ClueException;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.solve.ExactSearch;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Uniqueness;
import io.quasigrid.engine.text.Message;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Another game of which a plain grid is a proper puzzle, as a pasted sudoku is, although the plain square is not. */
public record GameOffer(String rules, Message text) {
    /** Far more than any sudoku takes. */
    private static final Budget SEARCH = Budget.ofTime(Duration.ofMillis(200));

    /** Null if there is none. */
    public static @Nullable GameOffer of(CluedPuzzle puzzle, Uniqueness uniqueness) {
        if (!puzzle.clues().isNone() || uniqueness != Uniqueness.SEVERAL) {
            return null;
        }
        return Games.withClues().stream()
                .filter(game -> isProperPuzzleOf(game, puzzle))
                .map(game -> new GameOffer(game.name(), Message.of("own.offer").with("game", game.title())))
                .findFirst()
                .orElse(null);
    }

    private static boolean isProperPuzzleOf(Game game, CluedPuzzle plain) {
        try {
            return ExactSearch.decide(plain.withClues(game.readClues(plain.order(), Map.of())), SEARCH)
                            .uniqueness()
                    == Uniqueness.UNIQUE;
        } catch (ClueException needsCluesOrAnotherOrder) {
            return false;
        }
    }
}
