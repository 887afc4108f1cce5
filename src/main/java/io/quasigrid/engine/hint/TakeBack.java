package io.quasigrid.engine.hint;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Which entries to take back from a board that cannot be finished. From the oldest on, each entry stays if it can be
 * finished together with those that stayed. So none of the rest could be put back, and the blame falls on recent ones.
 */
final class TakeBack {
    private static final int FEW = 3;

    private final Budget budget;
    private final List<Candidate> entries = new ArrayList<>();
    private Square kept;
    private Square completion;
    private boolean irreducible = true;

    private TakeBack(Square givens, List<Candidate> byClaim, Square earlier, Budget budget) {
        this.budget = budget;
        kept = givens;
        completion = earlier;
        // That they cannot all stay is known already.
        reject(byClaim, true);
    }

    static TakeBack find(Square givens, List<Candidate> oldestFirst, Square earlier, Budget budget) {
        TakeBack recent = new TakeBack(givens, oldestFirst, earlier, budget);
        if (recent.entries.size() <= FEW) {
            return recent;
        }
        // One old slip can clash with dozens of good moves made since, and then it is kinder to blame the slip.
        List<Candidate> newestFirst = new ArrayList<>(oldestFirst);
        Collections.reverse(newestFirst);
        TakeBack old = new TakeBack(givens, newestFirst, earlier, budget);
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
        int[] cells = kept.toCells();
        run.forEach(entry -> cells[entry.cell(kept.order())] = entry.symbol());
        Square board = Square.of(kept.order(), cells);
        Answer answer = OpenHints.complete(board, completion, budget);
        if (answer instanceof Answer.Completed completed) {
            kept = board;
            completion = completed.square();
        } else {
            reject(run, answer instanceof Answer.Impossible);
        }
    }

    private void reject(List<Candidate> run, boolean proved) {
        if (run.size() <= 1) {
            entries.addAll(run);
            irreducible &= proved;
        } else {
            sift(run.subList(0, run.size() / 2));
            sift(run.subList(run.size() / 2, run.size()));
        }
    }
}
