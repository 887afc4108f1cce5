package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.House;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * The chance that a guessing player finishes a puzzle with one solution without taking a move back. That player makes
 * every easy deduction. When none is left, they pick uniformly one of the needs with fewest options (an empty cell, or
 * a symbol that a house lacks), and then one of its options.
 */
@Internal
public final class GuessOdds {
    /** Beyond so many positions, each further one is judged by a single random need, which keeps the mean right. */
    private static final int MOST_EXACT_POSITIONS = 300;

    private static final long SEED = 1;

    private final Square solution;
    private final Map<BitSet, Double> known = new HashMap<>();
    private final RandomGenerator random = new SplittableRandom(SEED);
    private final List<Board> stack = new ArrayList<>();

    private GuessOdds(CluedPuzzle puzzle, Square solution) {
        this.solution = solution;
        stack.add(new Board(puzzle));
    }

    /** One puzzle always measures the same. */
    public static double of(CluedPuzzle puzzle, Square solution) {
        return new GuessOdds(puzzle, solution).from(0);
    }

    private double from(int depth) {
        Board board = stack.get(depth);
        board.propagate();
        if (board.holes() == 0) {
            return 1;
        }
        BitSet filled = new BitSet(board.cellCount());
        for (int cell = 0; cell < board.cellCount(); cell++) {
            filled.set(cell, board.openAt(cell) == 0);
        }
        Double remembered = known.get(filled);
        if (remembered != null) {
            return remembered;
        }
        Needs needs = needsOn(board);
        int only = known.size() < MOST_EXACT_POSITIONS ? -1 : needs.randomCell(random);
        if (stack.size() == depth + 1) {
            stack.add(board.copy());
        }
        double sum = 0;
        for (int cell = 0; cell < board.cellCount(); cell++) {
            int weight = only < 0 ? needs.metBy[cell] : cell == only ? needs.count : 0;
            if (weight > 0) {
                Board next = stack.get(depth + 1);
                next.copyFrom(board);
                next.place(cell, Masks.of(solution.at(cell)));
                sum += weight * from(depth + 1);
            }
        }
        double odds = sum / needs.count / needs.options;
        known.put(filled, odds);
        return odds;
    }

    private Needs needsOn(Board board) {
        Needs needs = new Needs(board.cellCount());
        for (int cell = 0; cell < board.cellCount(); cell++) {
            needs.add(cell, Integer.bitCount(board.openAt(cell)));
        }
        for (House house : board.houses().all()) {
            for (int cell : house.cells()) {
                if (board.openAt(cell) != 0) {
                    int places = 0;
                    for (int other : house.cells()) {
                        places += board.openAt(other) >> (solution.at(cell) - 1) & 1;
                    }
                    needs.add(cell, places);
                }
            }
        }
        return needs;
    }

    /** The needs with fewest options, each counted at the cell whose true symbol meets it. */
    private static final class Needs {
        final int[] metBy;
        int options = Integer.MAX_VALUE;
        int count;

        Needs(int cells) {
            metBy = new int[cells];
        }

        void add(int cell, int optionCount) {
            if (optionCount > 0 && optionCount < options) {
                options = optionCount;
                count = 0;
                Arrays.fill(metBy, 0);
            }
            if (optionCount == options) {
                metBy[cell]++;
                count++;
            }
        }

        int randomCell(RandomGenerator random) {
            int cell = 0;
            for (int rest = random.nextInt(count); rest >= metBy[cell]; cell++) {
                rest -= metBy[cell];
            }
            return cell;
        }
    }
}
