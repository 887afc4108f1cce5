package io.quasigrid.engine.generate;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Checkpoints;
import io.quasigrid.engine.square.Square;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** Makes puzzles. One spec and one seed give one puzzle, on any machine and any thread. */
@SupportedApi
public final class Generator {
    /** Hundreds of times what the rarest makeable spec needs, so this only guards against a stale calibration. */
    private static final int MAX_TRIES = 1_000_000;

    private Generator() {}

    /**
     * A puzzle of exactly the difficulty asked, which SRLS has completed from its givens alone. Above order {@value
     * PuzzleSpec#MAX_VERIFIED_ORDER} SRLS may run out of work first, and {@link Grade#verified} says whether it did.
     *
     * @throws UnmakeableException at once, if the spec cannot be made
     * @throws java.util.concurrent.CancellationException if the thread is interrupted, which it stays
     */
    public static GradedPuzzle generate(PuzzleSpec spec, long seed) {
        spec.check();
        RandomGenerator random = new SplittableRandom(seed);
        if (spec.deep() && spec.difficulty() != Difficulty.EASY) {
            return firstOf(() -> DeepGenerator.tryOneStart(spec, random));
        }
        if (spec.kind() == Kind.OPEN) {
            return firstOf(() -> tryOpen(spec, random)
                    .filter(puzzle -> !spec.deep() || DeepGenerator.isInBand(puzzle, spec.depthTarget())));
        }
        LogicSearch search = new LogicSearch(spec.order(), spec.difficulty(), spec.symmetry(), random);
        return firstOf(() -> search.tryOneSquare()
                .filter(find ->
                        spec.technique() == null || find.path().techniques().contains(spec.technique()))
                .map(find -> Grader.logic(find.givens(), find.path())));
    }

    /** A random Latin square with holes, neither graded nor verified, for benchmarks of solvers. */
    public static Square withHoles(int order, int holes, HolePattern pattern, long seed) {
        new PuzzleSpec(Kind.OPEN, order, Difficulty.EASY).withHoles(holes).check();
        RandomGenerator random = new SplittableRandom(seed);
        return Square.of(order, pattern.punch(JacobsonMatthews.draw(order, random), order, holes, random));
    }

    /** The seed of one puzzle in a series, so that series with nearby seeds share no puzzle. */
    public static long seedAt(long seriesSeed, long index) {
        return new SplittableRandom(new SplittableRandom(seriesSeed).nextLong() + index).nextLong();
    }

    private static GradedPuzzle firstOf(Supplier<Optional<GradedPuzzle>> attempt) {
        for (int tries = 0; tries < MAX_TRIES; tries++) {
            Checkpoints.reachOrCancel();
            Optional<GradedPuzzle> puzzle = attempt.get();
            if (puzzle.isPresent()) {
                return puzzle.get();
            }
        }
        throw new UnmakeableException("No such puzzle turned up in a million tries.");
    }

    private static Optional<GradedPuzzle> tryOpen(PuzzleSpec spec, RandomGenerator random) {
        int order = spec.order();
        EffortScale scale = new EffortScale(order);
        Integer chosenHoles = spec.holes();
        int holes = chosenHoles != null
                ? chosenHoles
                : HoleRatio.holes(order, scale.ratioFor(spec.difficulty(), spec.pattern()));
        int[] solution = JacobsonMatthews.draw(order, random);
        Square givens = Square.of(order, spec.pattern().punch(solution, order, holes, random));
        Grade grade;
        if (order > PuzzleSpec.MAX_VERIFIED_ORDER) {
            Difficulty label =
                    chosenHoles == null ? spec.difficulty() : scale.ofRatio(HoleRatio.of(givens), spec.pattern());
            long iterations = Grader.runSrls(givens) instanceof Answer.Completed completed
                    ? completed.iterations()
                    : Grade.NOT_COMPLETED;
            grade = Grader.estimated(givens, label, iterations);
        } else {
            SearchEffort effort = SearchEffort.of(givens);
            grade = Grader.measured(givens, effort);
            if (!effort.completed() || (chosenHoles == null && grade.difficulty() != spec.difficulty())) {
                return Optional.empty();
            }
        }
        return Optional.of(new GradedPuzzle(Kind.OPEN, givens, Square.of(order, solution), grade));
    }
}
