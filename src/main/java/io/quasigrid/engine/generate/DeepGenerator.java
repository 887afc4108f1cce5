package io.quasigrid.engine.generate;

import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.DepthSearch;
import io.quasigrid.engine.logic.DepthTarget;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.SimplestPath;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Makes deep puzzles. Each comes from a {@link DepthSearch} that starts on a square of its own, and is then measured
 * afresh, as any other puzzle would be, because a search exploits the errors of the estimates that guide it.
 */
final class DeepGenerator {
    private static final int MIN_LOGIC_ORDER = 6;
    private static final int MAX_ORDER = 16;
    /** More eliminations than this before one move make a hint too long to follow. */
    private static final int MOST_ELIMINATIONS = 3;
    /** Which chains are found depends on the order of search, so another careful solver may do a little worse. */
    private static final double CAREFUL_MARGIN = 0.1;
    /** Effort varies much more between similar puzzles than guess odds do, so its shortfall counts for less. */
    private static final double EFFORT_WEIGHT = 0.2;
    /** The shortfall of a puzzle that fails a yes-or-no test. */
    private static final double NEAR_MISS = 0.1;

    private DeepGenerator() {}

    /** For a spec that could be made if it were not deep. */
    static Optional<String> refusal(PuzzleSpec spec) {
        int least = spec.kind() == Kind.OPEN ? PuzzleSpec.MIN_OPEN_ORDER : MIN_LOGIC_ORDER;
        if (spec.order() < least || spec.order() > MAX_ORDER) {
            return Optional.of("Deep " + spec.kind() + " puzzles come in orders " + least + " to " + MAX_ORDER
                    + ", not " + spec.order() + ".");
        }
        if (spec.symmetry() != Symmetry.NONE || spec.technique() != null) {
            return Optional.of("A deep puzzle cannot also have symmetric givens or require a technique.");
        }
        if (spec.holes() != null || spec.pattern() != HolePattern.BALANCED) {
            return Optional.of("A deep puzzle takes no number, ratio or pattern of holes: the search places them.");
        }
        return Optional.empty();
    }

    static Optional<GradedPuzzle> tryOneStart(PuzzleSpec spec, RandomGenerator random) {
        int order = spec.order();
        int[] start = new LogicDigger(order, Symmetry.NONE, random).digForSingles(JacobsonMatthews.draw(order, random));
        DepthTarget target = spec.depthTarget();
        return DepthSearch.from(
                        Square.of(order, start), target, random, givens -> shortfall(spec.kind(), givens, target))
                .map(givens -> target.open() ? Grader.gradeAsOpen(givens) : Grader.grade(givens));
    }

    static boolean isInBand(GradedPuzzle puzzle, DepthTarget target) {
        return target.oddsShortfall(Depth.guessOdds(puzzle.givens(), puzzle.solution())) == 0;
    }

    /** The cheaper tests come first. */
    private static double shortfall(Kind kind, Square givens, DepthTarget target) {
        if (!(Grader.runSrls(givens) instanceof Answer.Completed completed)) {
            return NEAR_MISS;
        }
        Square solution = completed.square();
        double grade = target.open() ? effortShortfall(givens, target.difficulty()) : tierShortfall(givens, target);
        if (grade > 0) {
            return grade;
        }
        if (!playsWell(kind.simplestPath(givens, solution).moves(), target)) {
            return NEAR_MISS;
        }
        Depth depth = kind.measureDepth(givens, solution);
        Double careful = depth.carefulOdds();
        if (careful != null && careful < DepthTarget.LEAST_CAREFUL_ODDS + CAREFUL_MARGIN) {
            return NEAR_MISS;
        }
        return target.oddsShortfall(depth.guessOdds());
    }

    private static double tierShortfall(Square givens, DepthTarget target) {
        return LogicPath.of(givens)
                        .filter(path -> path.difficulty() == target.difficulty())
                        .isPresent()
                ? 0
                : NEAR_MISS;
    }

    /** An open puzzle's grade is its search effort, deep or not, so that grading it again gives the same. */
    private static double effortShortfall(Square givens, Difficulty difficulty) {
        SearchEffort effort = SearchEffort.of(givens);
        return effort.completed()
                ? EFFORT_WEIGHT
                        * new EffortScale(givens.order())
                                .distanceTo(
                                        difficulty,
                                        Grader.measured(givens, effort).effort())
                : NEAR_MISS;
    }

    /** Whether the walls that deduction passes are enough, spread out, and each short enough to explain. */
    private static boolean playsWell(List<SimplestPath.Move> moves, DepthTarget target) {
        int[] walls = IntStream.range(0, moves.size())
                .filter(index -> moves.get(index).steps().size() > 1)
                .toArray();
        double holes = moves.size();
        return walls.length >= target.walls()
                && target.spreadShortfall(walls[0] / holes, walls[walls.length - 1] / holes) == 0
                && moves.stream().allMatch(move -> move.steps().size() <= MOST_ELIMINATIONS + 1);
    }
}
