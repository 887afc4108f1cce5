package io.quasigrid.engine.generate;

import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Digs holes in one random square after another, and keeps the puzzles that have exactly the difficulty asked for. */
final class LogicSearch {
    private final int order;
    private final Difficulty difficulty;
    private final RandomGenerator random;
    private final LogicDigger digger;

    record Find(Square givens, LogicPath path) {}

    LogicSearch(int order, Difficulty difficulty, Symmetry symmetry, RandomGenerator random) {
        this.order = order;
        this.difficulty = difficulty;
        this.random = random;
        digger = new LogicDigger(order, symmetry, random);
    }

    Optional<Find> tryOneSquare() {
        int[] solution = JacobsonMatthews.draw(order, random);
        int[] puzzle = digger.digForSingles(solution);
        if (difficulty == Difficulty.EASY) {
            digger.widen(puzzle, solution);
        } else if (!digger.deepen(puzzle, solution, Technique.hardestOf(difficulty))) {
            return Optional.empty();
        }
        Square givens = Square.of(order, puzzle);
        return LogicPath.of(givens)
                .filter(path -> path.difficulty() == difficulty && path.chains() <= LogicDigger.maxChains(order))
                .map(path -> new Find(givens, path));
    }
}
