package io.quasigrid.engine.solve;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Completes partial Latin squares, or proves that it cannot be done. On a single thread, the same seed always gives the
 * same search.
 */
@SupportedApi
public final class Completer {
    private Completer() {}

    /**
     * Checks the square for duplicates, fills its forced cells, and then divides the budget between local search and
     * exact search.
     */
    public static Answer complete(Square square, Budget budget, long seed) {
        return answer(square, budget, seed, candidates -> tuned(candidates, budget, null, null));
    }

    public static Answer complete(Square square, Budget budget, long seed, Progress progress) {
        return answer(square, budget, seed, candidates -> tuned(candidates, budget, null, progress));
    }

    /**
     * Works like {@link #complete}, but starts the search from {@code earlier}, which is a completion of a similar
     * board.
     */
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

    /**
     * Uses only SRLS, with its published settings. Local search cannot prove a square impossible, so that answer comes
     * only from a duplicate or from the reduction that precedes the search.
     */
    public static Answer srls(Square square, Budget budget, long seed) {
        return srls(square, SrlsSettings.PUBLISHED, budget, seed);
    }

    public static Answer srls(Square square, SrlsSettings settings, Budget budget, long seed) {
        return answer(square, budget, seed, candidates -> (worker, own) -> new Srls(candidates, null, settings, own));
    }

    /**
     * Uses only backtracking, on bit masks up to order 32 and with Choco above that. The answer's iterations count the
     * nodes of the search tree.
     */
    public static Answer exact(Square square, Budget budget, long seed) {
        return answer(square, budget, seed, candidates -> (worker, own) -> Portfolio.backtracking(candidates, own));
    }

    /** Uses only clause learning. The answer's iterations count its conflicts. */
    public static Answer clauseLearning(Square square, Budget budget, long seed) {
        return answer(square, budget, seed, candidates -> {
            ExactCover cover = new ExactCover(candidates);
            return (worker, own) -> Portfolio.clauseLearning(cover, null, own);
        });
    }

    /** Uses only Choco's exact search, at any order. */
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

    /** Says whether {@code known} is the only completion of {@code square}. */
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
            // The search excludes the known square, so that square comes back only if the reduction fixed every cell.
            return completed.square().equals(known) ? Uniqueness.UNIQUE : Uniqueness.SEVERAL;
        }
        return other instanceof Answer.Impossible ? Uniqueness.UNIQUE : Uniqueness.UNKNOWN;
    }

    /**
     * Returns the square with every cell that the reduction fixes filled in. If the reduction shows that there is no
     * completion, the square is returned unchanged.
     */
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

    static Answer runWorkers(Square square, CellDomains candidates, ParallelSearch search, long seed, Workers workers) {
        if (candidates.unfixedCount() == 0) {
            return ParallelSearch.checked(square, Square.of(square.order(), candidates.fixedCells()), 0);
        }
        return search.run(square, worker -> workers.search(worker, seedOfWorker(seed, worker)));
    }

    /**
     * Derives a worker's seed by hashing. With a plain sum, worker 1 of one seed would repeat the search of worker 0 of
     * the next seed.
     */
    private static long seedOfWorker(long seed, int worker) {
        return new SplitMix64(new SplitMix64(seed).nextLong() + worker).nextLong();
    }

    interface Workers {
        Search search(int worker, long seed);
    }
}
