package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Backtracking on bit masks, for boards on which a Choco model would cost more than the search. An iteration is a node.
 *
 * <p>The constraints are those of {@link ExactCover}, each with a mask of its options. The search propagates singles,
 * and branches on the constraint with the lowest ratio of options to past failures (dom/wdeg).
 */
final class MaskSearch implements Search {
    static final int MAX_ORDER = Integer.SIZE;
    private static final int NODES_PER_TURN = 256;
    private static final int NANOS_PER_NODE_AND_CONSTRAINT = 4;

    private final CellDomains candidates;
    private final @Nullable Square excluded;
    private final SplitMix64 random;
    private final int shift;
    private final int low;

    /**
     * By constraint, which packs a role (cell, row, column) and two coordinates. A placement packs row, column, symbol.
     */
    private final int[] options;

    private final int[] failures;
    private final int[] constraints;
    private final int[] singles;
    private int singleCount;
    private final int[] removed;
    private int removedCount;
    private final int[] decisions;
    private final int[] removedBefore;
    private int depth;

    private long nodes;
    private long restartAfter = 100;
    private long failsSinceRestart;

    /** Looks for a completion other than {@code excluded}. */
    MaskSearch(CellDomains candidates, @Nullable Square excluded, long seed) {
        this.candidates = candidates;
        this.excluded = excluded;
        random = new SplitMix64(seed);
        int order = candidates.order();
        shift = Integer.SIZE - Integer.numberOfLeadingZeros(order - 1);
        low = (1 << shift) - 1;
        options = new int[3 << (2 * shift)];
        failures = new int[options.length];
        int placements = 0;
        for (int cell = 0; cell < candidates.cellCount(); cell++) {
            if (!candidates.isFixed(cell)) {
                for (int symbol = candidates.first(cell); symbol >= 0; symbol = candidates.next(cell, symbol + 1)) {
                    toggle(pack(cell / order, cell % order, symbol));
                    placements++;
                }
            }
        }
        constraints = new int[3 * candidates.unfixedCount()];
        for (int constraint = 0, count = 0; constraint < options.length; constraint++) {
            if (options[constraint] != 0) {
                constraints[count++] = constraint;
            }
        }
        random.shuffle(constraints, constraints.length);
        singles = new int[constraints.length];
        removed = new int[placements];
        decisions = new int[constraints.length];
        removedBefore = new int[constraints.length];
    }

    @Override
    public Status advance(long limit) {
        for (long end = nodes + Math.min(limit, NODES_PER_TURN); nodes < end; ) {
            int constraint = tightestConstraint();
            if (constraint < 0 && (excluded == null || !square().equals(excluded))) {
                return Status.FOUND;
            }
            nodes++;
            if ((constraint < 0 || !decide(constraint)) && !backtrack()) {
                return Status.EXHAUSTED;
            }
        }
        return Status.SEARCHING;
    }

    @Override
    public long iterations() {
        return nodes;
    }

    @Override
    public long work() {
        return nodes * NANOS_PER_NODE_AND_CONSTRAINT * constraints.length;
    }

    @Override
    public Square square() {
        int order = candidates.order();
        int[] fixed = candidates.fixedCells();
        int[] cells = new int[fixed.length];
        Arrays.setAll(
                cells,
                cell -> fixed[cell] != Square.BLANK
                        ? fixed[cell]
                        : Integer.numberOfTrailingZeros(options[pack(0, cell / order, cell % order)]) + 1);
        return Square.of(order, cells);
    }

    private int tightestConstraint() {
        int best = -1;
        long bestCount = 1;
        long bestWeight = 0;
        for (int constraint : constraints) {
            int count = Integer.bitCount(options[constraint]);
            long weight = failures[constraint] + 1L;
            if (count > 1 && count * bestWeight < bestCount * weight) {
                best = constraint;
                bestCount = count;
                bestWeight = weight;
            }
        }
        return best;
    }

    private boolean decide(int constraint) {
        int rest = options[constraint];
        for (int skip = random.below(Integer.bitCount(rest)); skip > 0; skip--) {
            rest &= rest - 1;
        }
        int placement = placement(constraint, Integer.numberOfTrailingZeros(rest));
        removedBefore[depth] = removedCount;
        decisions[depth++] = placement;
        return place(placement) && propagate();
    }

    /** Refutes decisions, latest first, until the board is consistent. False if it never is. */
    private boolean backtrack() {
        do {
            if (depth == 0) {
                return false;
            }
            failsSinceRestart++;
            undoTo(depth - 1);
        } while (!(remove(decisions[depth]) && propagate()));
        if (failsSinceRestart >= restartAfter && depth > 0) {
            undoTo(0);
            failsSinceRestart = 0;
            restartAfter += restartAfter / 2;
        }
        return true;
    }

    private void undoTo(int level) {
        depth = level;
        singleCount = 0;
        while (removedCount > removedBefore[level]) {
            toggle(removed[--removedCount]);
        }
    }

    private boolean propagate() {
        while (singleCount > 0) {
            int constraint = singles[--singleCount];
            if (!place(placement(constraint, Integer.numberOfTrailingZeros(options[constraint])))) {
                return false;
            }
        }
        return true;
    }

    private boolean place(int placement) {
        int row = placement >> (2 * shift);
        int col = (placement >> shift) & low;
        int symbol = placement & low;
        return keepOnly(pack(0, row, col), symbol)
                && keepOnly(pack(1, row, symbol), col)
                && keepOnly(pack(2, col, symbol), row);
    }

    private boolean keepOnly(int constraint, int option) {
        for (int rest = options[constraint] & ~(1 << option); rest != 0; rest &= rest - 1) {
            if (!remove(placement(constraint, Integer.numberOfTrailingZeros(rest)))) {
                return false;
            }
        }
        return true;
    }

    private boolean remove(int placement) {
        removed[removedCount++] = placement;
        toggle(placement);
        int row = placement >> (2 * shift);
        int col = (placement >> shift) & low;
        int symbol = placement & low;
        return survives(pack(0, row, col)) && survives(pack(1, row, symbol)) && survives(pack(2, col, symbol));
    }

    private boolean survives(int constraint) {
        int left = options[constraint];
        if (left == 0) {
            failures[constraint]++;
            return false;
        }
        if ((left & (left - 1)) == 0) {
            singles[singleCount++] = constraint;
        }
        return true;
    }

    private void toggle(int placement) {
        int row = placement >> (2 * shift);
        int col = (placement >> shift) & low;
        int symbol = placement & low;
        options[pack(0, row, col)] ^= 1 << symbol;
        options[pack(1, row, symbol)] ^= 1 << col;
        options[pack(2, col, symbol)] ^= 1 << row;
    }

    private int placement(int constraint, int option) {
        int first = (constraint >> shift) & low;
        int second = constraint & low;
        return switch (constraint >> (2 * shift)) {
            case 0 -> pack(first, second, option);
            case 1 -> pack(first, option, second);
            default -> pack(option, first, second);
        };
    }

    private int pack(int high, int middle, int last) {
        return (((high << shift) | middle) << shift) | last;
    }
}
