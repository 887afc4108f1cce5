package io.quasigrid.engine.game.generate;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.solve.GameGrader;
import io.quasigrid.engine.generate.Grade;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;

/**
 * A puzzle that has exactly one solution, and exactly the difficulty that was asked for.
 *
 * @param srlsIterations the swaps in which SRLS completed it from its clues, or {@link Grade#NOT_COMPLETED} if SRLS ran
 *     out of work and the exact search verified it
 */
@SupportedApi
public record GeneratedPuzzle(CluedPuzzle puzzle, Square solution, Difficulty difficulty, long srlsIterations) {
    /** Measuring the guess odds takes longer than making the puzzle did. */
    public Depth measureDepth() {
        return GameGrader.depth(puzzle, solution);
    }
}
