package io.quasigrid.engine.logic;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * How much thought a puzzle asks of a person; see docs/internals/depth.md. The odds are exact for a puzzle with at most
 * 64 solutions and a small game tree, and otherwise come from simulated games. Either way one puzzle always measures
 * the same. Measuring throws {@link java.util.concurrent.CancellationException} if the thread is interrupted.
 *
 * @param walls the number of positions at which no single is left, when each move is made by the simplest steps
 * @param guessOdds the chance that a guessing player never has to take a move back. That player places every single.
 *     When none is left, they pick uniformly one of the constraints with fewest options (an empty cell, or a symbol
 *     that a row or column lacks), and then one of its options
 * @param carefulOdds the same chance for a player who guesses only when no technique applies; null for a logic puzzle,
 *     where that player never guesses
 */
@SupportedApi
public record Depth(int walls, double guessOdds, @Nullable Double carefulOdds) {
    public static final int MAX_ORDER = CandidateGrid.MAX_ORDER;

    static final long SEED = 1;
    private static final int MAX_NODES = 2_000;
    private static final int MAX_POSITIONS = 400;
    /** The standard error is about 2% of the odds. */
    private static final int WEIGHTED_GAMES = 4_000;

    /** @throws IllegalArgumentException above order {@value #MAX_ORDER}, or if the solution does not fit the givens */
    public static Depth ofLogic(Square givens, Square solution) {
        Odds odds = new Odds(givens, solution);
        return new Depth(SimplestPath.ofLogic(givens, solution).walls(), odds.guessing(), null);
    }

    /**
     * The walls are those on the way to this {@code solution}.
     *
     * @throws IllegalArgumentException above order {@value #MAX_ORDER}, or if the solution does not fit the givens
     */
    public static Depth ofOpen(Square givens, Square solution) {
        Odds odds = new Odds(givens, solution);
        return new Depth(SimplestPath.ofOpen(givens, solution).walls(), odds.guessing(), odds.careful());
    }

    /** The guess odds alone, which cost far less than the other measures of an open puzzle. */
    public static double guessOdds(Square givens, Square solution) {
        return new Odds(givens, solution).guessing();
    }

    /** Chooses the most accurate method that is quick enough for one puzzle. */
    private static final class Odds {
        private final int order;
        private final CandidateGrid board;
        private final SolutionSet solutions;
        private final boolean enumerated;

        Odds(Square givens, Square solution) {
            if (!solution.completes(givens)) {
                throw new IllegalArgumentException("The solution does not complete the givens.");
            }
            order = givens.order();
            board = new CandidateGrid(order);
            board.load(givens.toCells());
            board.placeSingles();
            solutions = new SolutionSet(order);
            enumerated = solutions.enumerate(givens.toCells(), MAX_NODES);
        }

        double guessing() {
            if (!enumerated) {
                return new SampledOdds(board).guessing();
            }
            double exact = new ExactOdds(order, solutions, false).of(board, MAX_POSITIONS);
            return exact != ExactOdds.UNKNOWN
                    ? exact
                    : new GuessOddsEstimator(order, solutions, new SplittableRandom(SEED))
                            .of(board, solutions.all(), WEIGHTED_GAMES, 1);
        }

        double careful() {
            double exact =
                    enumerated ? new ExactOdds(order, solutions, true).of(board, MAX_POSITIONS) : ExactOdds.UNKNOWN;
            return exact != ExactOdds.UNKNOWN ? exact : new SampledOdds(board).careful();
        }
    }
}
