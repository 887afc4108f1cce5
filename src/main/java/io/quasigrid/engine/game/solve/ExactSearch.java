package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.game.Region;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.solve.Proof;
import io.quasigrid.engine.solve.Uniqueness;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides how many solutions a puzzle of any game has, by backtracking. After each choice the board makes every easy
 * deduction. The search branches on the cell with fewest candidates for the number of dead ends that it has been met in.
 */
@SupportedApi
public final class ExactSearch {
    /** The clock is read once in so many nodes. */
    private static final int NODES_BETWEEN_CHECKS = 32;

    private final List<Board> stack = new ArrayList<>();
    private final List<Square> solutions = new ArrayList<>();
    private final int[] deadEnds;
    private int wanted;
    private long mostNodes;
    private BooleanSupplier stop = () -> false;

    /** A known solution, whose symbols are tried last. */
    private @Nullable Square avoided;

    private long nodes;
    private boolean stopped;

    /**
     * What a search found.
     *
     * @param solution a solution, if it found any. There may be one even if the uniqueness is unknown
     */
    public record Result(Uniqueness uniqueness, @Nullable Square solution, long nodes) {}

    private ExactSearch(CluedPuzzle puzzle, int wanted, Budget budget) {
        this(new Board(puzzle));
        this.wanted = wanted;
        mostNodes = budget.iterations();
        stop = budget.start();
    }

    /** A search that {@link #findsOtherThan} can use again and again, on boards of this one's order. */
    ExactSearch(Board like) {
        stack.add(like.copy());
        deadEnds = new int[like.cellCount()];
    }

    /** Whether the board, which has no easy step left, shows a second solution within so many nodes. */
    boolean findsOtherThan(Board board, Square solution, int nodeLimit) {
        stack.get(0).copyFrom(board);
        Arrays.fill(deadEnds, 0);
        solutions.clear();
        avoided = solution;
        wanted = 1;
        mostNodes = nodeLimit;
        nodes = 0;
        stopped = false;
        search(0);
        return !solutions.isEmpty() && !solutions.get(0).equals(solution);
    }

    /** Searches until it has two solutions, has tried everything, or runs out of budget. It uses one thread. */
    public static Result decide(CluedPuzzle puzzle, Budget budget) {
        return new ExactSearch(puzzle, 2, budget).run();
    }

    /** Completes the puzzle, or says why that cannot be done. It uses one thread. */
    public static Answer complete(CluedPuzzle puzzle, Budget budget) {
        Optional<Region> broken = puzzle.clues().firstBroken(puzzle.givens());
        if (broken.isPresent()) {
            List<Integer> cells = Arrays.stream(broken.get().cells()).boxed().toList();
            return new Answer.Impossible(Proof.brokenClue(broken.get().name(), cells), 0);
        }
        Result result = findOne(puzzle, budget);
        Square solution = result.solution();
        if (solution != null) {
            return new Answer.Completed(solution, result.nodes());
        }
        if (result.uniqueness() == Uniqueness.UNKNOWN) {
            return new Answer.Unknown(result.nodes());
        }
        // If the rows and columns alone are to blame, the solver of plain squares can say how.
        return Completer.exact(puzzle.givens(), budget, 1) instanceof Answer.Impossible plain
                ? plain
                : new Answer.Impossible(Proof.exhausted(), result.nodes());
    }

    /** Stops at the first solution, so the uniqueness is {@code NONE} or {@code UNKNOWN}. */
    public static Result findOne(CluedPuzzle puzzle, Budget budget) {
        return new ExactSearch(puzzle, 1, budget).run();
    }

    private Result run() {
        if (stack.get(0).propagate()) {
            search(0);
        }
        Uniqueness uniqueness;
        if (solutions.size() > 1) {
            uniqueness = Uniqueness.SEVERAL;
        } else if (stopped) {
            uniqueness = Uniqueness.UNKNOWN;
        } else {
            uniqueness = solutions.isEmpty() ? Uniqueness.NONE : Uniqueness.UNIQUE;
        }
        return new Result(uniqueness, solutions.isEmpty() ? null : solutions.get(0), nodes);
    }

    private void search(int depth) {
        Board board = stack.get(depth);
        if (stack.size() == depth + 1) {
            stack.add(board.copy());
        }
        Board next = stack.get(depth + 1);
        while (board.holes() > 0) {
            stopped |= ++nodes > mostNodes || (nodes % NODES_BETWEEN_CHECKS == 0 && stop.getAsBoolean());
            if (stopped) {
                return;
            }
            int cell = branchingCell(board);
            int bit = Integer.lowestOneBit(
                    board.openAt(cell) & (avoided == null ? Masks.ALL : ~Masks.of(avoided.at(cell))));
            next.copyFrom(board);
            next.place(cell, bit);
            if (next.propagate()) {
                search(depth + 1);
            } else {
                deadEnds[cell]++;
            }
            board.remove(cell, bit);
            if (stopped || !board.propagate()) {
                deadEnds[cell]++;
                return;
            }
        }
        solutions.add(board.toSquare());
        stopped = solutions.size() == wanted;
    }

    private int branchingCell(Board board) {
        int best = -1;
        double bestScore = Double.MAX_VALUE;
        for (int cell = 0; cell < deadEnds.length; cell++) {
            double score = Integer.bitCount(board.openAt(cell)) / (1.0 + deadEnds[cell]);
            if (score > 0 && score < bestScore) {
                best = cell;
                bestScore = score;
            }
        }
        return best;
    }
}
