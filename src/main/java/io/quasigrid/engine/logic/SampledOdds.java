package io.quasigrid.engine.logic;

import io.quasigrid.engine.solve.Checkpoints;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Guess odds or careful odds from simulated games, for puzzles whose solutions are too many to list. */
final class SampledOdds {
    /** The standard error is at most 1.6 points. */
    private static final int GUESSING_GAMES = 1000;

    private static final int MOST_CAREFUL_GAMES = 200;
    private static final int FEWEST_CAREFUL_GAMES = 20;
    /** A careful game on a large board tries tens of thousands of chains, so such boards get fewer games. */
    private static final int MOST_CHAINS = 30_000;

    private final RandomGenerator random = new SplittableRandom(Depth.SEED);
    private final CandidateGrid start;
    private final CandidateGrid board;
    private final int[] lines;

    /** @param givens a board that has no single */
    SampledOdds(CandidateGrid givens) {
        int order = givens.order();
        start = new CandidateGrid(order);
        start.copyFrom(givens);
        board = new CandidateGrid(order);
        lines = new int[3 * order * order];
    }

    double guessing() {
        int wins = 0;
        for (int game = 0; game < GUESSING_GAMES; game++) {
            wins += winsGame(board::placeSingles) ? 1 : 0;
        }
        return (double) wins / GUESSING_GAMES;
    }

    double careful() {
        DeductiveClosure closure = new DeductiveClosure(start.order());
        closure.apply(start, candidate -> true);
        int wins = 0;
        int games = 0;
        while (games < FEWEST_CAREFUL_GAMES || (games < MOST_CAREFUL_GAMES && closure.chainsTried() < MOST_CHAINS)) {
            wins += winsGame(() -> closure.apply(board, candidate -> true)) ? 1 : 0;
            games++;
        }
        return (double) wins / games;
    }

    private boolean winsGame(Runnable deduce) {
        Checkpoints.reachOrCancel();
        board.copyFrom(start);
        while (!board.isBroken() && board.holes() > 0) {
            int line = lines[random.nextInt(board.narrowestLines(lines))];
            int options = board.mask(line);
            for (int skipped = random.nextInt(Integer.bitCount(options)); skipped > 0; skipped--) {
                options &= options - 1;
            }
            board.place(board.candidateOn(line, options));
            deduce.run();
        }
        return !board.isBroken();
    }
}
