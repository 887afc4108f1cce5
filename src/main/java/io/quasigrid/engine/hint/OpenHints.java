package io.quasigrid.engine.hint;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.HumanSolver;
import io.quasigrid.engine.logic.SimplestPath;
import io.quasigrid.engine.logic.Step;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.square.Square;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Hints for a puzzle that may have many solutions, where all that counts is whether this board can be finished. */
@SupportedApi
public final class OpenHints {
    static final long SEED = 1;

    private OpenHints() {}

    /** A hint, and a completion of the board that following it leaves: the warm start for the next question. */
    public record Advice(Hint hint, Square completion) {}

    /** Whether the board can be finished, starting from an {@code earlier} completion of the same givens. */
    public static Answer complete(Square board, Square earlier, Budget budget) {
        return Completer.completeFrom(board, earlier, budget, SEED);
    }

    /**
     * Nothing if the budget ran out. The board must not be solved already.
     *
     * @param history the cells that the player wrote to, oldest first; asked for only if something must be taken back
     */
    public static Optional<Advice> hint(
            Position position, Supplier<List<Integer>> history, Square earlier, Budget budget) {
        return hint(position, history, earlier, budget, false);
    }

    /** As {@link #hint}, but of one use of one technique, so that its edits may only change notes. */
    public static Optional<Advice> oneStep(
            Position position, Supplier<List<Integer>> history, Square earlier, Budget budget) {
        return hint(position, history, earlier, budget, true);
    }

    private static Optional<Advice> hint(
            Position position, Supplier<List<Integer>> history, Square earlier, Budget budget, boolean oneStep) {
        Answer answer = complete(position.filled(), earlier, budget);
        if (answer instanceof Answer.Completed completed) {
            return Optional.of(new Advice(onward(position, completed.square(), oneStep), completed.square()));
        }
        if (answer instanceof Answer.Unknown) {
            return Optional.empty();
        }
        CorrectionSet correction =
                CorrectionSet.find(position.givens(), oldestFirst(position, history.get()), earlier, budget);
        return Optional.of(new Advice(
                MistakeHint.blocking(position, correction.entries(), correction.isIrreducible(), oneStep),
                correction.completion()));
    }

    private static Hint onward(Position position, Square completion, boolean oneStep) {
        // Notes here may be a guess, so nothing is deduced from them. Steps that they already show are left out.
        List<Step> steps = new HumanSolver(position.filled())
                .nextMove(eliminationsToTry(position.order())).stream()
                        .filter(step -> step.placed().isPresent()
                                || !step.removed().stream().allMatch(position::rulesOut))
                        .toList();
        if (steps.isEmpty()) {
            return SafeMoveHint.of(position.filled(), completion);
        }
        if (!oneStep) {
            return DeductionHint.of(position, steps);
        }
        HumanSolver before = new HumanSolver(position.filled());
        return OneStepHint.of(position, before.withAllEliminations(steps.get(0)), before::allows);
    }

    /**
     * A hint starts from the entries alone, so it must make again what the simplest path eliminated earlier. That is
     * affordable at the sizes of deep puzzles, which are meant to be solved by deduction.
     */
    private static int eliminationsToTry(int order) {
        return (order <= 16 ? 3 : 1) * SimplestPath.MAX_OPEN_ELIMINATIONS;
    }

    private static List<Candidate> oldestFirst(Position position, List<Integer> history) {
        int[] writtenAt = new int[position.givens().cellCount()];
        int time = 0;
        for (int cell : history) {
            writtenAt[cell] = ++time;
        }
        return position.written().stream()
                .sorted(Comparator.comparingInt(entry -> writtenAt[entry.cell(position.order())]))
                .toList();
    }
}
