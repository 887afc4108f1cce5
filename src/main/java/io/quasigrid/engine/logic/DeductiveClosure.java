package io.quasigrid.engine.logic;

import java.util.function.IntPredicate;

/** Applies every technique until none applies, in whatever order is quickest. */
final class DeductiveClosure {
    private final SubsetFinder subsets;
    private final ChainFinder chains;
    private long chainsTried;

    DeductiveClosure(int order) {
        subsets = new SubsetFinder(order);
        chains = new ChainFinder(order);
    }

    /** A measure of the work done so far, which is the same on every machine. */
    long chainsTried() {
        return chainsTried;
    }

    /** @param mayBeFalse rules out, to save time, candidates that the caller knows to be in a solution */
    void apply(Candidates board, IntPredicate mayBeFalse) {
        board.placeSingles();
        while (!board.isBroken() && board.holes() > 0) {
            if (!strikeRefuted(board, mayBeFalse)) {
                if (!subsets.find(board, Technique.JELLYFISH)) {
                    return;
                }
                subsets.apply(board);
                board.placeSingles();
            }
        }
    }

    private boolean strikeRefuted(Candidates board, IntPredicate mayBeFalse) {
        boolean struck = false;
        for (int row = 0; row < board.order(); row++) {
            for (int col = 0; col < board.order(); col++) {
                for (int rest = board.symbolsAt(row, col); rest != 0 && !board.isBroken(); rest &= rest - 1) {
                    int candidate = Candidates.pack(row, col, Integer.numberOfTrailingZeros(rest));
                    if (board.has(candidate) && mayBeFalse.test(candidate) && isRefuted(board, candidate)) {
                        board.remove(candidate);
                        board.placeSingles();
                        struck = true;
                    }
                }
            }
        }
        return struck;
    }

    private boolean isRefuted(Candidates board, int candidate) {
        chainsTried++;
        return chains.refutes(board, candidate, Technique.MAX_CHAIN_LINKS);
    }
}
