package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.GameTechnique;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A position whose next move needs one technique, for teaching it.
 *
 * @param steps the steps of that move, from the position alone. The last places a symbol
 */
@Internal
public record GameLesson(CluedPuzzle position, List<Deduction> steps) {
    /** The lesson of one of a game's own techniques. */
    public static GameLesson of(Game game, GameTechnique technique) {
        String id = technique.lesson();
        int colon = id.indexOf(':');
        return game.readId(id.substring(0, colon), id.substring(colon + 1))
                .flatMap(puzzle -> clearestIn(puzzle, technique))
                .orElseThrow(() -> new IllegalStateException("The lesson of " + technique + " does not show it."));
    }

    /** Among the positions of a puzzle's simplest solve, the first whose next move uses the technique in fewest steps. */
    static Optional<GameLesson> clearestIn(CluedPuzzle puzzle, NamedTechnique technique) {
        List<GameLesson> found = new ArrayList<>();
        int[] cells = puzzle.givens().toCells();
        while (true) {
            CluedPuzzle position = puzzle.withGivens(Square.of(puzzle.order(), cells));
            List<Deduction> steps = new StepSolver(position).nextMove();
            if (steps.isEmpty()) {
                return found.stream().min(Comparator.comparingInt(lesson -> lesson.steps.size()));
            }
            if (steps.stream().anyMatch(step -> step.technique().equals(technique))
                    && steps.stream()
                            .allMatch(step -> step.technique().equals(technique)
                                    || step.technique().difficulty() == Difficulty.EASY)) {
                found.add(new GameLesson(position, steps));
            }
            steps.get(steps.size() - 1).placed().ifPresent(move -> cells[move.cell(puzzle.order())] = move.symbol());
        }
    }
}
