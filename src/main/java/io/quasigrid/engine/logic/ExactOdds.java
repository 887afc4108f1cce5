package io.quasigrid.engine.logic;

import static io.quasigrid.engine.logic.CandidateGrid.NONE;

import io.quasigrid.engine.solve.Checkpoints;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Guess odds or careful odds, summed over every game that the player can win. A choice that no solution holds is a
 * loss, so only the others are followed. See {@link Depth} for the two players.
 */
final class ExactOdds {
    /** The answer when the games pass through more positions than the caller allows. */
    static final double UNKNOWN = Double.POSITIVE_INFINITY;

    private final int order;
    private final SolutionSet solutions;
    private final @Nullable DeductiveClosure closure;
    private final BoardStack boards;
    private final int[] lines;
    /** By depth and cell, the symbols after which singles finish the grid. That stays true at greater depths. */
    private final int[][] finishing;
    /** By fingerprint: the odds depend only on the candidates that are left. */
    private final Map<Long, Double> known = new HashMap<>();

    private int positionsLeft;

    ExactOdds(int order, SolutionSet solutions, boolean careful) {
        this.order = order;
        this.solutions = solutions;
        closure = careful ? new DeductiveClosure(order) : null;
        boards = new BoardStack(order);
        lines = new int[3 * order * order];
        finishing = new int[order * order + 2][];
        finishing[0] = new int[order * order];
    }

    /** For the board whose solutions were enumerated. */
    double of(CandidateGrid board, int maxPositions) {
        positionsLeft = maxPositions;
        boards.copyTo(0, board).placeSingles();
        return cached(0, solutions.all());
    }

    private double cached(int depth, long live) {
        long position = boards.at(depth).fingerprint();
        Double odds = known.get(position);
        if (odds == null) {
            odds = positionsLeft-- > 0 ? overChoices(depth, live) : UNKNOWN;
            known.put(position, odds);
        }
        return odds;
    }

    private double overChoices(int depth, long live) {
        Checkpoints.reachOrCancel();
        CandidateGrid board = boards.at(depth);
        if (closure != null) {
            closure.apply(board, candidate -> (solutions.holding(candidate) & live) == 0);
        }
        if (board.holes() == 0) {
            return 1;
        }
        int needs = board.narrowestLines(lines);
        int options = Integer.bitCount(board.mask(lines[0]));
        int[] finishers = inheritFinishers(depth);
        double wins = 0;
        for (int row = 0, cell = 0; row < order; row++) {
            for (int col = 0; col < order; col++, cell++) {
                for (int rest = board.symbolsAt(row, col); rest != 0; rest &= rest - 1) {
                    int symbol = Integer.numberOfTrailingZeros(rest);
                    long left = solutions.holding(cell, symbol) & live;
                    int choice = CandidateGrid.pack(row, col, symbol);
                    int ways = left == 0 ? 0 : board.linesAroundWith(choice, options);
                    if (ways == 0) {
                        continue;
                    }
                    if (singlesFinish(boards.copyTo(depth + 1, board), choice, finishers)) {
                        finishers[cell] |= 1 << symbol;
                        wins += ways;
                    } else {
                        wins += ways * cached(depth + 1, left);
                    }
                    if (wins == UNKNOWN) {
                        return UNKNOWN;
                    }
                }
            }
        }
        return wins / (needs * options);
    }

    private int[] inheritFinishers(int depth) {
        if (finishing[depth + 1] == null) {
            finishing[depth + 1] = new int[order * order];
        }
        System.arraycopy(finishing[depth], 0, finishing[depth + 1], 0, order * order);
        return finishing[depth + 1];
    }

    /** Plays a choice and its singles, and stops early at a move that is known to finish. */
    private boolean singlesFinish(CandidateGrid board, int choice, int[] finishers) {
        for (int move = choice; ; ) {
            int cell = CandidateGrid.rowOf(move) * order + CandidateGrid.colOf(move);
            if ((finishers[cell] >> CandidateGrid.symbolOf(move) & 1) != 0) {
                return true;
            }
            board.place(move);
            int line = board.nextForcedLine();
            if (line == NONE) {
                return board.holes() == 0;
            }
            move = board.candidateOn(line, board.mask(line));
        }
    }
}
