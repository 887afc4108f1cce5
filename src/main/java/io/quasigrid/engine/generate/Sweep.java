package io.quasigrid.engine.generate;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.solve.Uniqueness;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Measures the points of an {@link EffortCurve}. Each depends only on its ratio, so threads can share them out. */
@SupportedApi
public record Sweep(int order, HolePattern pattern, int puzzles, long seed) {
    public static final List<Double> RATIOS =
            IntStream.rangeClosed(24, 44).mapToObj(step -> step / 20.0).toList();

    public Sweep {
        new PuzzleSpec(Kind.OPEN, order, Difficulty.EASY).check();
        if (puzzles < 1) {
            throw new IllegalArgumentException("A sweep needs at least one puzzle at each ratio.");
        }
    }

    /** How many puzzles at each ratio give a smooth curve in tolerable time. */
    public static int usualPuzzles(int order) {
        return order <= 16 ? 200 : order <= 22 ? 60 : order <= PuzzleSpec.MAX_VERIFIED_ORDER ? 16 : 2;
    }

    public EffortCurve.Point measure(double ratio) {
        int holes = HoleRatio.holes(order, ratio);
        SplittableRandom random = new SplittableRandom(seed * 1_000_003 + holes);
        GeometricMean effort = new GeometricMean();
        GeometricMean iterations = new GeometricMean();
        GeometricMean nodes = new GeometricMean();
        int unique = 0;
        int unsettled = 0;
        for (int puzzle = 0; puzzle < puzzles; puzzle++) {
            int[] solution = JacobsonMatthews.draw(order, random);
            Square givens = Square.of(order, pattern.punch(solution, order, holes, random));
            Uniqueness uniqueness =
                    Completer.uniqueness(givens, Square.of(order, solution), SearchEffort.EXACT_LIMIT, 1);
            SearchEffort measured = SearchEffort.of(givens);
            effort.add(measured.effort());
            iterations.add(measured.srlsIterations());
            nodes.add(measured.exactNodes());
            if (uniqueness == Uniqueness.UNKNOWN && findsAnother(givens, Square.of(order, solution))) {
                uniqueness = Uniqueness.SEVERAL;
            }
            unique += uniqueness == Uniqueness.UNIQUE ? 1 : 0;
            unsettled += uniqueness == Uniqueness.UNKNOWN || !measured.completed() ? 1 : 0;
        }
        return new EffortCurve.Point(
                ratio,
                holes,
                puzzles,
                effort.value(),
                iterations.value(),
                nodes.value(),
                (double) unique / puzzles,
                (double) unsettled / puzzles);
    }

    /** Past the phase transition, SRLS finds a second solution long before exact search does. */
    private static boolean findsAnother(Square givens, Square known) {
        return Completer.srls(givens, SearchEffort.SRLS_LIMIT, 1) instanceof Answer.Completed completed
                && !completed.square().equals(known);
    }
}
