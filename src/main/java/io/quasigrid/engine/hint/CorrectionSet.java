package io.quasigrid.engine.hint;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.IncrementalCompleter;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Which entries to take back from a board that cannot be finished. From the oldest on, each entry stays if it can be
 * finished together with those that stayed. So none of the rest could be put back, and the blame falls on recent ones.
 */
final class CorrectionSet {
    private static final int FEW = 3;

    private final IncrementalCompleter completer;
    private final Budget budget;
    private final List<Candidate> entries = new ArrayList<>();
    private Square kept;
    private Square completion;
    private boolean irreducible = true;

    private CorrectionSet(
            IncrementalCompleter completer, Square givens, List<Candidate> byClaim, Square earlier, Budget budget) {
        this.completer = completer;
        this.budget = budget;
        kept = givens;
        completion = earlier;
        sift(byClaim);
    }

    static CorrectionSet find(Square givens, List<Candidate> oldestFirst, Square earlier, Budget budget) {
        IncrementalCompleter completer = new IncrementalCompleter(givens, OpenHints.SEED);
        CorrectionSet recent = new CorrectionSet(completer, givens, oldestFirst, earlier, budget);
        if (recent.entries.size() <= FEW) {
            return recent;
        }
        // One old slip can clash with dozens of good moves made since, and then it is kinder to blame the slip.
        List<Candidate> newestFirst = new ArrayList<>(oldestFirst);
        Collections.reverse(newestFirst);
        CorrectionSet old = new CorrectionSet(completer, givens, newestFirst, earlier, budget);
        return old.irreducible && 2 * old.entries.size() < recent.entries.size() ? old : recent;
    }

    List<Candidate> entries() {
        return entries;
    }

    /** A completion of what stays. */
    Square completion() {
        return completion;
    }

    /** False if the budget ran out on some entry, which may then be innocent. */
    boolean isIrreducible() {
        return irreducible;
    }

    /** Asks about a whole run at once, since most entries are fine. */
    private void sift(List<Candidate> run) {
        if (run.isEmpty()) {
            return;
        }
        int[] cells = kept.toCells();
        run.forEach(entry -> cells[entry.cell(kept.order())] = entry.symbol());
        Square board = Square.of(kept.order(), cells);
        Answer answer = completer.complete(board, completion, budget);
        if (answer instanceof Answer.Completed completed) {
            kept = board;
            completion = completed.square();
        } else if (run.size() == 1) {
            entries.addAll(run);
            irreducible &= answer instanceof Answer.Impossible;
        } else {
            int suspect = answer instanceof Answer.Impossible core ? lastAmong(run, core.cells()) : run.size() / 2;
            sift(run.subList(0, suspect));
            sift(run.subList(suspect, suspect + 1));
            sift(run.subList(suspect + 1, run.size()));
        }
    }

    /** The last entry of a core must go, unless an earlier one does. */
    private int lastAmong(List<Candidate> run, List<Integer> core) {
        int index = run.size() - 1;
        while (index > 0 && !core.contains(run.get(index).cell(kept.order()))) {
            index--;
        }
        return index;
    }
}
