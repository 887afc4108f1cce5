package io.quasigrid.engine.generate;

import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.square.Square;
import java.util.Locale;
import java.util.SplittableRandom;

/** Prints calibration/guess-odds.csv: the mean odds of random open puzzles of order 10, at each ratio of a sweep. */
public final class GuessOddsSurvey {
    private static final int ORDER = 10;
    private static final int PUZZLES = 100;

    private GuessOddsSurvey() {}

    public static void main(String[] args) {
        System.out.println("ratio,holes,puzzles,guess_odds");
        SplittableRandom random = new SplittableRandom(1);
        for (double ratio : Sweep.RATIOS) {
            int holes = HoleRatio.holes(ORDER, ratio);
            double sum = 0;
            for (int puzzle = 0; puzzle < PUZZLES; puzzle++) {
                int[] solution = JacobsonMatthews.draw(ORDER, random);
                Square givens = Square.of(ORDER, HolePattern.BALANCED.punch(solution, ORDER, holes, random));
                sum += Depth.guessOdds(givens, Square.of(ORDER, solution));
            }
            System.out.printf(Locale.ROOT, "%.2f,%d,%d,%.3f%n", ratio, holes, PUZZLES, sum / PUZZLES);
        }
    }
}
