package io.quasigrid.engine.logic;

import static io.quasigrid.engine.logic.CandidateGrid.NONE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds forcing chains. It assumes a candidate, places singles breadth first until there is a contradiction, and then
 * keeps only the moves on which the contradiction depends.
 */
final class ChainFinder {
    /** The most singles to follow. A later contradiction seldom has a short proof, and the moves must fit in a long. */
    private static final int HORIZON = 24;
    /** A chain that leaves no single needs another step after it, which costs as much as this many links. */
    private static final int DETOUR_LINKS = 2;

    private final CandidateGrid trial;
    private final int[] moves = new int[HORIZON + 1];
    private final int[] lines = new int[HORIZON + 1];
    /** The moves, by index, that the last refutation needs. Move 0 is the assumption. */
    private long proof;

    ChainFinder(int order) {
        trial = new CandidateGrid(order);
    }

    /** The finder for the catalogue. Each step names its own technique, which is a wing or a longer chain. */
    static TechniqueFinder forCatalogue(Technique unused) {
        return board -> new ChainFinder(board.order()).simplest(board);
    }

    /** The chain that is least work to follow, on a board that has no single and no subset. */
    @Nullable
    Step simplest(CandidateGrid board) {
        Step best = null;
        int bestCost = Integer.MAX_VALUE;
        for (int row = 0; row < board.order(); row++) {
            for (int col = 0; col < board.order(); col++) {
                for (int rest = board.symbolsAt(row, col); rest != 0; rest &= rest - 1) {
                    int candidate = CandidateGrid.pack(row, col, Integer.numberOfTrailingZeros(rest));
                    int detour = board.fewestAround(candidate) > 2 ? DETOUR_LINKS : 0;
                    int maxLinks = Math.min(Technique.MAX_CHAIN_LINKS, bestCost - detour);
                    if (maxLinks >= 2 && refutes(board, candidate, maxLinks)) {
                        Step step = step(board);
                        int cost = step.links() + detour;
                        if (best == null || cost < bestCost || step.technique().compareTo(best.technique()) < 0) {
                            best = step;
                            bestCost = cost;
                        }
                    }
                }
            }
        }
        return best;
    }

    /** Some false candidate that a chain refutes, or NONE. Those whose removal leaves a single are tried first. */
    int anyRefuted(CandidateGrid board, int[] solution) {
        int order = board.order();
        for (int pass = 0; pass < 2; pass++) {
            for (int cell = 0; cell < solution.length; cell++) {
                int row = cell / order;
                int col = cell % order;
                for (int rest = board.symbolsAt(row, col) & ~(1 << (solution[cell] - 1)); rest != 0; rest &= rest - 1) {
                    int candidate = CandidateGrid.pack(row, col, Integer.numberOfTrailingZeros(rest));
                    if ((board.fewestAround(candidate) == 2) == (pass == 0)
                            && refutes(board, candidate, Technique.MAX_CHAIN_LINKS)) {
                        return candidate;
                    }
                }
            }
        }
        return NONE;
    }

    /** The chain that refutes this one candidate, if there is one of at most {@code maxLinks}. */
    @Nullable
    Step refutation(CandidateGrid board, int candidate, int maxLinks) {
        return refutes(board, candidate, maxLinks) ? step(board) : null;
    }

    /** The links of the chain that {@link #refutes} last found. */
    int links() {
        return Long.bitCount(proof) - 1;
    }

    boolean refutes(CandidateGrid board, int assumed, int maxLinks) {
        trial.copyFrom(board);
        trial.place(assumed);
        moves[0] = assumed;
        int count = 1;
        while (!trial.isBroken()) {
            int line = trial.nextForcedLine();
            if (line == NONE || count > HORIZON) {
                return false;
            }
            lines[count] = line;
            moves[count] = trial.candidateOn(line, trial.mask(line));
            trial.place(moves[count++]);
        }
        proof = 1;
        addCauses(board, trial.emptiedLine(), NONE, count);
        for (int move = count - 1; move > 0 && Long.bitCount(proof) - 1 <= maxLinks; move--) {
            if ((proof >> move & 1) != 0) {
                addCauses(board, lines[move], moves[move], move);
            }
        }
        return Long.bitCount(proof) - 1 <= maxLinks;
    }

    /** Adds to the proof, for each candidate of a line except {@code survivor}, an earlier move that eliminated it. */
    private void addCauses(CandidateGrid board, int line, int survivor, int before) {
        for (int rest = board.mask(line); rest != 0; rest &= rest - 1) {
            int candidate = board.candidateOn(line, rest);
            if (candidate != survivor) {
                long causes = 0;
                for (int move = 0; move < before; move++) {
                    causes |= clash(moves[move], candidate) ? 1L << move : 0;
                }
                proof |= (causes & proof) == 0 ? Long.lowestOneBit(causes) : 0;
            }
        }
    }

    private static boolean clash(int one, int other) {
        int difference = one ^ other;
        return (difference & ~31) == 0 || (difference & ~(31 << 5)) == 0 || (difference & ~(31 << 10)) == 0;
    }

    private Step step(CandidateGrid board) {
        List<ChainStep.Link> links = new ArrayList<>();
        for (long rest = proof & ~1L; rest != 0; rest &= rest - 1) {
            int move = Long.numberOfTrailingZeros(rest);
            links.add(new ChainStep.Link(
                    board.describe(lines[move]), CandidateGrid.unpack(moves[move]), board.listOn(lines[move], ~0)));
        }
        int deadEnd = trial.emptiedLine();
        return new ChainStep(CandidateGrid.unpack(moves[0]), links, board.describe(deadEnd), board.listOn(deadEnd, ~0));
    }
}
