package io.quasigrid.engine.solve;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Answers a series of questions about boards that share their givens. The other symbols of a board, its entries, are
 * assumptions of one clause-learning search, so what it learns from one board holds for the next. Not thread-safe.
 */
@Internal
public final class IncrementalCompleter {
    /** Clause learning can take exponential time over what the reduction sees at once. */
    private static final int CONFLICTS_TO_EXPLAIN_A_REDUCTION = 2000;

    private final Square givens;
    private final long seed;
    private final @Nullable Model model;

    private record Model(ExactCover cover, ClauseLearningSearch search) {}

    public IncrementalCompleter(Square givens, long seed) {
        this.givens = givens;
        this.seed = seed;
        ExactCover cover =
                Reduction.of(givens) instanceof Reduction.Reduced reduced ? new ExactCover(reduced.candidates()) : null;
        model = cover != null && ClauseLearningSearch.fits(cover)
                ? new Model(cover, new ClauseLearningSearch(cover, seed))
                : null;
    }

    /**
     * As {@link Completer#completeFrom}, but the {@link Answer.Impossible#cells} are a core: entries that cannot all
     * stay, whatever becomes of the others. It need not be minimal, and at worst is every entry.
     */
    public Answer complete(Square board, Square earlier, Budget budget) {
        if (!givens.filledFrom(board).equals(board)) {
            throw new IllegalArgumentException("The board does not hold the givens.");
        }
        List<Integer> entries = IntStream.range(0, board.cellCount())
                .filter(cell -> givens.isBlank(cell) && !board.isBlank(cell))
                .boxed()
                .toList();
        if (model == null || earlier.completes(board)) {
            Answer answer = Completer.completeFrom(board, earlier, budget, seed);
            return answer instanceof Answer.Impossible ? impossible(entries, answer.iterations()) : answer;
        }
        CellDomains candidates = model.cover().candidates();
        for (int cell : entries) {
            if (!candidates.has(cell, board.at(cell) - 1)) {
                return impossible(List.of(cell), 0);
            }
        }
        model.search()
                .assume(entries.stream()
                        .filter(cell -> !candidates.isFixed(cell))
                        .mapToInt(cell -> model.cover().candidateAt(cell, board.at(cell)))
                        .toArray());
        return search(model, board, entries, earlier, budget);
    }

    private Answer search(Model model, Square board, List<Integer> entries, Square earlier, Budget budget) {
        BooleanSupplier spent = budget.start();
        ClauseLearningSearch search = model.search();
        if (Reduction.of(board) instanceof Reduction.Reduced reduced) {
            Portfolio portfolio = new Portfolio(reduced.candidates(), budget.threads());
            Answer answer = Completer.runWorkers(
                    board,
                    reduced.candidates(),
                    new ParallelSearch(budget, spent),
                    seed,
                    (worker, own) -> portfolio.completeBeside(worker, search, earlier, own));
            return answer instanceof Answer.Impossible ? impossible(search.coreCells(), answer.iterations()) : answer;
        }
        Answer answer = new ParallelSearch(Budget.ofIterations(CONFLICTS_TO_EXPLAIN_A_REDUCTION), spent)
                .run(board, worker -> search);
        return impossible(answer instanceof Answer.Impossible ? search.coreCells() : entries, answer.iterations());
    }

    private static Answer impossible(List<Integer> core, long iterations) {
        return new Answer.Impossible(Proof.core(core), iterations);
    }
}
