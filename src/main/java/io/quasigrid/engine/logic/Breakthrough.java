package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A move in someone's solve that singles alone could not have found.
 *
 * @param index its place among their moves
 * @param forced whether the puzzle's techniques led straight to it; if not, it was a guess
 * @param freed the moves that singles can make after it and could not before, itself included
 */
@Internal
public record Breakthrough(int index, boolean forced, Set<Candidate> freed) {
    /** More than any deep puzzle needs at one wall. */
    private static final int MOST_ROUNDS = 4;

    /** @param moves one for each hole, in the order in which they were made; together they complete the givens */
    public static List<Breakthrough> among(List<Candidate> moves, Square givens, Difficulty techniques) {
        List<Breakthrough> found = new ArrayList<>();
        CandidateGrid board = new CandidateGrid(givens.order());
        board.load(givens.toCells());
        board.placeSingles();
        for (int index = 0; index < moves.size(); index++) {
            int move = CandidateGrid.pack(moves.get(index));
            if (board.has(move)) {
                boolean forced = isForced(board, move, techniques);
                List<Candidate> open = moves.stream()
                        .filter(other -> board.has(CandidateGrid.pack(other)))
                        .toList();
                board.place(move);
                board.placeSingles();
                Set<Candidate> freed = open.stream()
                        .filter(other -> !board.has(CandidateGrid.pack(other)))
                        .collect(Collectors.toUnmodifiableSet());
                found.add(new Breakthrough(index, forced, freed));
            }
        }
        return found;
    }

    /** Makes every elimination that is to be seen, round after round, but places nothing. */
    private static boolean isForced(CandidateGrid wall, int move, Difficulty techniques) {
        int order = wall.order();
        TechniqueFinders finders = TechniqueFinders.withoutChains();
        CandidateGrid seen = new CandidateGrid(order);
        CandidateGrid next = new CandidateGrid(order);
        next.copyFrom(wall);
        for (int round = 0; round < MOST_ROUNDS && next.forcedCount() == 0; round++) {
            seen.copyFrom(next);
            finders.eliminateAll(seen, Difficulty.MEDIUM, next);
            if (techniques.compareTo(Difficulty.HARD) >= 0) {
                finders.eliminateAll(seen, Difficulty.HARD, next);
            }
            if (techniques == Difficulty.EXPERT) {
                finders.eliminateAll(seen, Difficulty.EXPERT, next);
                applyAllChains(seen, next);
            }
        }
        return next.fewestAround(move) == 1;
    }

    private static void applyAllChains(CandidateGrid board, CandidateGrid copy) {
        ChainFinder chains = new ChainFinder(board.order());
        int[] candidates = new int[board.holes() * board.order()];
        for (int index = board.listAll(candidates) - 1; index >= 0; index--) {
            if (chains.refutes(board, candidates[index], Technique.MAX_CHAIN_LINKS)) {
                copy.remove(candidates[index]);
            }
        }
    }
}
