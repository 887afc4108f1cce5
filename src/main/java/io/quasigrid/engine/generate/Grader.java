package io.quasigrid.engine.generate;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Checkpoints;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.square.Square;
import java.util.Optional;
import java.util.Set;

/** Verifies puzzles and says how hard they are. A puzzle's grade depends on its givens alone. */
@SupportedApi
public final class Grader {
    /** Raised whenever a technique, a weight or the calibration changes what a puzzle would be graded. */
    public static final int VERSION = 1;

    /** Iterations cost more on large squares, and near the peak no limit within reason would be enough. */
    private static final Budget LARGE_SRLS_LIMIT = Budget.ofIterations(1_000_000);

    private Grader() {}

    /**
     * Grades a square from elsewhere: as a logic puzzle if the techniques solve it, and otherwise as an open one.
     *
     * @throws UnmakeableException if it is neither, or SRLS does not complete it
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static GradedPuzzle grade(Square givens) {
        int order = givens.order();
        if (order < PuzzleSpec.MIN_LOGIC_ORDER) {
            throw new UnmakeableException(
                    "Puzzles start at order " + PuzzleSpec.MIN_LOGIC_ORDER + ", not " + order + ".");
        }
        Answer.Completed completed = verified(givens);
        Optional<LogicPath> path = order <= PuzzleSpec.MAX_LOGIC_ORDER ? LogicPath.of(givens) : Optional.empty();
        if (path.isPresent()) {
            return logic(givens, path.get(), completed);
        }
        if (order < PuzzleSpec.MIN_OPEN_ORDER) {
            throw new UnmakeableException("Deduction does not lead to a single solution, and open puzzles, which may"
                    + " have several, start at order " + PuzzleSpec.MIN_OPEN_ORDER + ".");
        }
        return open(givens, completed);
    }

    /** As {@link #grade}, but by search effort even if the techniques happen to solve it. */
    public static GradedPuzzle gradeAsOpen(Square givens) {
        new PuzzleSpec(Kind.OPEN, givens.order(), Difficulty.EASY).check();
        return open(givens, verified(givens));
    }

    private static GradedPuzzle open(Square givens, Answer.Completed completed) {
        int order = givens.order();
        Grade grade = order <= PuzzleSpec.MAX_VERIFIED_ORDER
                ? measured(givens, SearchEffort.of(givens))
                : estimated(
                        givens,
                        new EffortScale(order).ofRatio(HoleRatio.of(givens), HolePattern.BALANCED),
                        completed.iterations());
        return new GradedPuzzle(Kind.OPEN, givens, completed.square(), grade);
    }

    static GradedPuzzle logic(Square givens, LogicPath path) {
        return logic(givens, path, verified(givens));
    }

    private static GradedPuzzle logic(Square givens, LogicPath path, Answer.Completed completed) {
        Grade grade = new Grade(
                path.difficulty(),
                path.effort(),
                path.techniques(),
                HoleRatio.of(givens),
                completed.iterations(),
                false,
                VERSION);
        return new GradedPuzzle(Kind.LOGIC, givens, completed.square(), grade);
    }

    static Grade measured(Square givens, SearchEffort measured) {
        int effort = (int) Math.round(measured.effort());
        Difficulty difficulty = new EffortScale(givens.order()).ofEffort(effort);
        return new Grade(
                difficulty,
                effort,
                Set.of(),
                HoleRatio.of(givens),
                Math.round(measured.srlsIterations()),
                false,
                VERSION);
    }

    static Grade estimated(Square givens, Difficulty difficulty, long srlsIterations) {
        return new Grade(difficulty, 0, Set.of(), HoleRatio.of(givens), srlsIterations, true, VERSION);
    }

    static Answer runSrls(Square givens) {
        Answer answer = Completer.srls(givens, givens.order() <= 50 ? SearchEffort.SRLS_LIMIT : LARGE_SRLS_LIMIT, 1);
        Checkpoints.reachOrCancel();
        return answer;
    }

    private static Answer.Completed verified(Square givens) {
        if (givens.holes() == 0) {
            throw new UnmakeableException("The square has no empty cell, so there is nothing to solve.");
        }
        Answer answer = runSrls(givens);
        if (answer instanceof Answer.Completed completed) {
            return completed;
        }
        if (answer instanceof Answer.Unknown) {
            // Local search cannot show that there is no completion, but exact search may.
            answer = Completer.exact(givens, SearchEffort.EXACT_LIMIT, 1);
            Checkpoints.reachOrCancel();
        }
        throw new UnmakeableException(
                answer instanceof Answer.Impossible impossible
                        ? "The square cannot be completed. " + impossible.reason()
                        : "The square could not be verified: SRLS did not complete it within its limit of work.");
    }
}
