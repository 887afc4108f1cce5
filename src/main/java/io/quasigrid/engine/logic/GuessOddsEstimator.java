package io.quasigrid.engine.logic;

import io.quasigrid.engine.solve.Checkpoints;
import java.util.random.RandomGenerator;

/**
 * Estimates guess odds by importance sampling. Each simulated game takes only choices that some solution holds, and is
 * weighted by the chance that a random guesser would also have chosen correctly every time.
 */
final class GuessOddsEstimator {
    private static final int FEWEST_GAMES = 4;

    private final SolutionSet solutions;
    private final RandomGenerator random;
    private final CandidateGrid board;
    private final int[] lines;
    private final int[] firstChoices;
    private final int[] choices;
    /** The share of the last position's choices that were right. */
    private double rightShare;

    GuessOddsEstimator(int order, SolutionSet solutions, RandomGenerator random) {
        this.solutions = solutions;
        this.random = random;
        board = new CandidateGrid(order);
        lines = new int[3 * order * order];
        firstChoices = new int[3 * order * order * order + 1];
        choices = new int[firstChoices.length];
    }

    /** For a board that has a hole and no single. It stops early once the odds are clearly above {@code ceiling}. */
    double of(CandidateGrid wall, long live, int mostGames, double ceiling) {
        int count = listRightChoices(wall, live, firstChoices);
        double firstShare = rightShare;
        double sum = 0;
        double squares = 0;
        for (int games = 1; ; games++) {
            Checkpoints.reachOrCancel();
            // First choices are drawn without replacement, which removes most of the variance.
            int drawn = (games - 1) % count;
            int index = drawn + random.nextInt(count - drawn);
            int choice = firstChoices[index];
            firstChoices[index] = firstChoices[drawn];
            firstChoices[drawn] = choice;
            board.copyFrom(wall);
            double weight = firstShare * playFrom(choice, live);
            sum += weight;
            squares += weight * weight;
            double mean = sum / games;
            double error = Math.sqrt(Math.max(0, squares / games - mean * mean) / games);
            if (games == mostGames || (games >= FEWEST_GAMES && mean - error * 1.5 > ceiling)) {
                return mean;
            }
        }
    }

    private double playFrom(int firstChoice, long liveAtStart) {
        double weight = 1;
        long live = liveAtStart;
        for (int choice = firstChoice; ; ) {
            live &= solutions.holding(choice);
            board.place(choice);
            board.placeSingles();
            if (board.holes() == 0) {
                return weight;
            }
            choice = choices[random.nextInt(listRightChoices(board, live, choices))];
            weight *= rightShare;
        }
    }

    private int listRightChoices(CandidateGrid position, long live, int[] right) {
        int needs = position.narrowestLines(lines);
        int count = 0;
        for (int index = 0; index < needs; index++) {
            for (int rest = position.mask(lines[index]); rest != 0; rest &= rest - 1) {
                right[count] = position.candidateOn(lines[index], rest);
                count += (solutions.holding(right[count]) & live) != 0 ? 1 : 0;
            }
        }
        rightShare = (double) count / (needs * Integer.bitCount(position.mask(lines[0])));
        return count;
    }
}
