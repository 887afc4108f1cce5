package io.quasigrid.engine.logic;

import java.util.function.IntPredicate;

/** Applies every technique until none applies, in whatever order is quickest. */
final class DeductiveClosure {
    private static final Technique HARDEST = Technique.hardestOf(Difficulty.EXPERT);

    private final TechniqueFinders finders = TechniqueFinders.withoutChains();
    private final ChainFinder chains;
    private final int[] candidates;
    private long chainsTried;

    DeductiveClosure(int order) {
        chains = new ChainFinder(order);
        candidates = new int[order * order * order];
    }

    /** A measure of the work done so far, which is the same on every machine. */
    long chainsTried() {
        return chainsTried;
    }

    /** @param mayBeFalse rules out, to save time, candidates that the caller knows to be in a solution */
    void apply(CandidateGrid board, IntPredicate mayBeFalse) {
        board.placeSingles();
        while (!board.isBroken() && board.holes() > 0) {
            if (!strikeRefuted(board, mayBeFalse)) {
                if (!finders.eliminate(board, HARDEST)) {
                    return;
                }
                board.placeSingles();
            }
        }
    }

    private boolean strikeRefuted(CandidateGrid board, IntPredicate mayBeFalse) {
        boolean struck = false;
        int count = board.listAll(candidates);
        for (int index = 0; index < count && !board.isBroken(); index++) {
            int candidate = candidates[index];
            if (board.has(candidate) && mayBeFalse.test(candidate) && isRefuted(board, candidate)) {
                board.remove(candidate);
                board.placeSingles();
                struck = true;
            }
        }
        return struck;
    }

    private boolean isRefuted(CandidateGrid board, int candidate) {
        chainsTried++;
        return chains.refutes(board, candidate, Technique.MAX_CHAIN_LINKS);
    }
}
