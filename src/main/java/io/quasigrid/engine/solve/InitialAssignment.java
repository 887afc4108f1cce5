package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The square that SRLS starts from, in which each row's missing symbols are assigned to its unfixed cells. */
final class InitialAssignment {
    private InitialAssignment() {}

    /** Assigns at random, ignoring candidates, except that cells keep what they can of {@code earlier}. */
    static SwapBoard atRandom(CellDomains candidates, @Nullable Square earlier, SplitMix64 random) {
        SwapBoard board = new SwapBoard(candidates);
        int order = candidates.order();
        boolean[] used = new boolean[order];
        int[] waiting = new int[order];
        for (int row = 0; row < order; row++) {
            Arrays.fill(used, false);
            for (int cell = row * order; cell < (row + 1) * order; cell++) {
                if (candidates.isFixed(cell)) {
                    used[candidates.first(cell)] = true;
                }
            }
            int count = 0;
            for (int slot = board.rowStart(row); slot < board.rowStart(row + 1); slot++) {
                int kept = earlier == null ? -1 : earlier.at(board.cell(slot)) - 1;
                if (kept >= 0 && !used[kept]) {
                    used[kept] = true;
                    board.put(slot, kept);
                } else {
                    waiting[count++] = slot;
                }
            }
            random.shuffle(waiting, count);
            for (int symbol = 0; symbol < order; symbol++) {
                if (!used[symbol]) {
                    board.put(waiting[--count], symbol);
                }
            }
        }
        return board;
    }

    /** Gives every cell one of its candidates, by a matching in each row. The reduction has shown that one exists. */
    static SwapBoard withinCandidates(CellDomains candidates, SplitMix64 random) {
        SwapBoard board = new SwapBoard(candidates);
        int order = candidates.order();
        int[] holder = new int[order];
        for (int row = 0; row < order; row++) {
            Arrays.fill(holder, -1);
            for (int slot = board.rowStart(row); slot < board.rowStart(row + 1); slot++) {
                augment(board, slot, holder, new boolean[order], random);
            }
            for (int symbol = 0; symbol < order; symbol++) {
                if (holder[symbol] >= 0) {
                    board.put(holder[symbol], symbol);
                }
            }
        }
        return board;
    }

    private static boolean augment(SwapBoard board, int slot, int[] holder, boolean[] visited, SplitMix64 random) {
        int offset = random.below(holder.length);
        for (int step = 0; step < holder.length; step++) {
            int symbol = (offset + step) % holder.length;
            if (board.outside(slot, symbol) == 0 && !visited[symbol]) {
                visited[symbol] = true;
                if (holder[symbol] < 0 || augment(board, holder[symbol], holder, visited, random)) {
                    holder[symbol] = slot;
                    return true;
                }
            }
        }
        return false;
    }
}
