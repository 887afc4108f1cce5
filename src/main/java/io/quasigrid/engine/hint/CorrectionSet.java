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
 * A minimal correction set: the entries to take back so that a board can be finished again. From the oldest entry on,
 * each stays if the board can be finished with it and those already kept. So none of the others could be put back, and
 * recent entries are the ones taken back.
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
            IncrementalCompleter completer, Square givens, List<Candidate> byPriority, Square earlier, Budget budget) {
        this.completer = completer;
        this.budget = budget;
        kept = givens;
        completion = earlier;
        keepOrTakeBack(byPriority);
    }

    static CorrectionSet find(Square givens, List<Candidate> oldestFirst, Square earlier, Budget budget) {
        IncrementalCompleter completer = new IncrementalCompleter(givens, OpenHints.SEED);
        CorrectionSet recent = new CorrectionSet(completer, givens, oldestFirst, earlier, budget);
        if (recent.entries.size() <= FEW) {
            return recent;
        }
        // One old mistake can conflict with dozens of later moves, and then it is better to take back the old one.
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

    /** False if the budget ran out on some entry, which may then not need to be taken back. */
    boolean isIrreducible() {
        return irreducible;
    }

    /** Tests a whole run of entries at once, since most can stay, and splits it only if it fails. */
    private void keepOrTakeBack(List<Candidate> run) {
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
            keepOrTakeBack(run.subList(0, suspect));
            keepOrTakeBack(run.subList(suspect, suspect + 1));
            keepOrTakeBack(run.subList(suspect + 1, run.size()));
        }
    }

    /** The index of the core's last entry, which must be taken back unless an earlier one is. */
    private int lastAmong(List<Candidate> run, List<Integer> core) {
        int index = run.size() - 1;
        while (index > 0 && !core.contains(run.get(index).cell(kept.order()))) {
            index--;
        }
        return index;
    }
}
