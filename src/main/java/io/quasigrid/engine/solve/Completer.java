package io.quasigrid.engine.solve;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Completes partial Latin squares, or proves that it cannot be done. On one thread, one seed gives one search. */
@SupportedApi
public final class Completer {
    private Completer() {}

    /** Validates, reduces, and then lets local and exact search share the budget. */
    public static Answer complete(Square square, Budget budget, long seed) {
        return answer(square, budget, seed, candidates -> tuned(candidates, budget, null, null));
    }

    public static Answer complete(Square square, Budget budget, long seed, Progress progress) {
        return answer(square, budget, seed, candidates -> tuned(candidates, budget, null, progress));
    }

    /** As {@link #complete}, but starts from {@code earlier}: a completion of a board that was much like this one. */
    public static Answer completeFrom(Square square, Square earlier, Budget budget, long seed) {
        if (earlier.order() != square.order()) {
            throw new IllegalArgumentException(
                    "The orders differ: " + square.order() + " and " + earlier.order() + ".");
        }
        if (earlier.completes(square)) {
            return new Answer.Completed(earlier, 0);
        }
        return answer(square, budget, seed, candidates -> tuned(candidates, budget, earlier, null));
    }

    /** SRLS alone, as published. Only a duplicate or a failed reduction makes it answer impossible. */
    public static Answer srls(Square square, Budget budget, long seed) {
        return srls(square, SrlsSettings.PUBLISHED, budget, seed);
    }

    public static Answer srls(Square square, SrlsSettings settings, Budget budget, long seed) {
        return answer(square, budget, seed, candidates -> (worker, own) -> new Srls(candidates, null, settings, own));
    }

    /** Backtracking alone, on bit masks up to order 32 and by Choco above. The answer's iterations are its nodes. */
    public static Answer exact(Square square, Budget budget, long seed) {
        return answer(square, budget, seed, candidates -> (worker, own) -> Portfolio.backtracking(candidates, own));
    }

    /** Clause learning alone. The answer's iterations are its conflicts. */
    public static Answer clauseLearning(Square square, Budget budget, long seed) {
        return answer(square, budget, seed, candidates -> {
            ExactCover cover = new ExactCover(candidates);
            return (worker, own) -> Portfolio.clauseLearning(cover, null, own);
        });
    }

    /** Choco's exact search alone, at any order. */
    public static Answer choco(Square square, Budget budget, long seed) {
        return answer(square, budget, seed, candidates -> (worker, own) -> new ChocoSearch(candidates, null, own));
    }

    /** Finds one completion and then looks for another. An iteration limit applies to each of the two. */
    public static Uniqueness uniqueness(Square square, Budget budget, long seed) {
        Budget shared = budget.cancelledBy(budget.start());
        Answer first = complete(square, shared, seed);
        if (first instanceof Answer.Completed completed) {
            return uniqueness(square, completed.square(), shared, seed);
        }
        return first instanceof Answer.Impossible ? Uniqueness.NONE : Uniqueness.UNKNOWN;
    }

    /** Whether {@code known} is the only completion of {@code square}. */
    public static Uniqueness uniqueness(Square square, Square known, Budget budget, long seed) {
        if (!known.completes(square)) {
            throw new IllegalArgumentException("The known square does not complete the givens.");
        }
        if (RowCycles.existAmongBlanks(square, known)) {
            return Uniqueness.SEVERAL;
        }
        Answer other = answer(square, budget, seed, candidates -> {
            Portfolio portfolio = new Portfolio(candidates, budget.threads());
            return (worker, own) -> portfolio.completeOtherwise(worker, known, own);
        });
        if (other instanceof Answer.Completed completed) {
            // No search gives the known square, but the reduction does when it fixes every cell.
            return completed.square().equals(known) ? Uniqueness.UNIQUE : Uniqueness.SEVERAL;
        }
        return other instanceof Answer.Impossible ? Uniqueness.UNIQUE : Uniqueness.UNKNOWN;
    }

    /** The square with the cells that the reduction fixes filled in; unchanged if the reduction refutes it. */
    public static Square withForcedCells(Square square) {
        return Reduction.of(square) instanceof Reduction.Reduced reduced
                ? Square.of(square.order(), reduced.candidates().fixedCells())
                : square;
    }

    private static Workers tuned(
            CellDomains candidates, Budget budget, @Nullable Square earlier, @Nullable Progress progress) {
        Portfolio portfolio = new Portfolio(candidates, budget.threads());
        return (worker, seed) -> portfolio.complete(worker, earlier, progress, seed);
    }

    private static Answer answer(Square square, Budget budget, long seed, Function<CellDomains, Workers> plan) {
        BooleanSupplier spent = budget.start();
        Reduction reduction = Reduction.of(square);
        if (reduction instanceof Reduction.Refuted refuted) {
            return new Answer.Impossible(refuted.proof(), 0);
        }
        CellDomains candidates = ((Reduction.Reduced) reduction).candidates();
        return runWorkers(square, candidates, new ParallelSearch(budget, spent), seed, plan.apply(candidates));
    }

    static Answer runWorkers(
            Square square, CellDomains candidates, ParallelSearch runWorkers, long seed, Workers workers) {
        if (candidates.unfixedCount() == 0) {
            return ParallelSearch.checked(square, Square.of(square.order(), candidates.fixedCells()), 0);
        }
        return runWorkers.run(square, worker -> workers.search(worker, seedOfWorker(seed, worker)));
    }

    /** Mixed, so that no worker of one seed repeats a worker of a nearby seed. */
    private static long seedOfWorker(long seed, int worker) {
        return new SplitMix64(new SplitMix64(seed).nextLong() + worker).nextLong();
    }

    interface Workers {
        Search search(int worker, long seed);
    }
}
