package io.quasigrid.engine.solve;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An unsatisfiable core of an impossible square: givens that cannot be completed even with every other cell blank.
 *
 * @param cells in reading order; none if the budget ran out first
 * @param minimal whether each was shown to be needed: without any one, the rest of them can be completed
 */
@Internal
public record Blame(List<Integer> cells, boolean minimal) {
    public static final Blame NONE = new Blame(List.of(), false);

    /** The search has a variable for every symbol of every cell: 262,144 at this order. */
    private static final int MAX_ORDER = Trail.MAX_OPTIONS;

    /** Finds a core, then drops each given that it can do without. Above order 64 it only blames a duplicate. */
    public static Blame of(Square square, Answer.Impossible answer, Budget budget, long seed) {
        if (square.firstDuplicate().isPresent()) {
            Square.Duplicate duplicate = square.firstDuplicate().get();
            return new Blame(List.of(duplicate.firstCell(), duplicate.secondCell()), true);
        }
        BooleanSupplier spent = budget.start();
        if (square.order() > MAX_ORDER || spent.getAsBoolean()) {
            return NONE;
        }
        Budget shared = budget.cancelledBy(spent);
        Square earlier = Square.empty(square.order());
        IncrementalCompleter completer = new IncrementalCompleter(earlier, seed);
        if (!(completer.complete(suspects(square, answer.cells()), earlier, shared)
                instanceof Answer.Impossible first)) {
            return NONE;
        }
        List<Integer> core = first.cells();
        boolean minimal = true;
        for (int cell : first.cells()) {
            if (spent.getAsBoolean()) {
                return new Blame(core, false);
            }
            List<Integer> rest = new ArrayList<>(core);
            if (rest.remove(Integer.valueOf(cell))) {
                Answer without = completer.complete(only(square, setOf(rest)::get), earlier, shared);
                if (without instanceof Answer.Impossible smaller) {
                    core = smaller.cells();
                } else if (without instanceof Answer.Completed completed) {
                    earlier = completed.square();
                } else {
                    minimal = false;
                }
            }
        }
        return new Blame(core, minimal);
    }

    /** The givens in the rows and columns that the reason names, if they suffice, so that the core illustrates it. */
    private static Square suspects(Square square, List<Integer> reasonCells) {
        int order = square.order();
        BitSet rows = setOf(reasonCells.stream().map(cell -> cell / order).toList());
        BitSet columns = setOf(reasonCells.stream().map(cell -> cell % order).toList());
        Square inLine = only(square, cell -> rows.get(cell / order) || columns.get(cell % order));
        return Reduction.of(inLine) instanceof Reduction.Refuted ? inLine : square;
    }

    private static BitSet setOf(List<Integer> numbers) {
        BitSet set = new BitSet();
        numbers.forEach(set::set);
        return set;
    }

    private static Square only(Square square, IntPredicate kept) {
        return Square.of(
                square.order(),
                IntStream.range(0, square.cellCount())
                        .map(cell -> kept.test(cell) ? square.at(cell) : Square.BLANK)
                        .toArray());
    }
}
