package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.Findings;
import io.quasigrid.engine.game.House;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.game.Reason;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Picks, among the uses of one technique, the one that is easiest to see. It leaves the board as it is. */
final class EasiestUse implements Findings {
    /** A use that leaves no single needs another step after it, which outweighs any difference in how it looks. */
    private static final int DETOUR = 1_000;

    private final Board board;
    private final Board after;
    private final List<Candidate> removed = new ArrayList<>();

    private List<Candidate> required = List.of();
    private int bestCost;
    private List<Candidate> bestRemoved = List.of();
    private @Nullable Supplier<Reason> bestReason;

    EasiestUse(Board board) {
        this.board = board;
        after = board.copy();
    }

    /** The easiest of the uses that eliminate at least these candidates. */
    Optional<Deduction> of(Repertoire.Entry entry, List<Candidate> atLeast) {
        required = atLeast;
        bestCost = Integer.MAX_VALUE;
        bestReason = null;
        entry.finder().search(board, this);
        return Optional.ofNullable(bestReason)
                .map(reason -> new PatternStep(
                        entry.technique(),
                        reason.get(),
                        bestRemoved,
                        Arrays.stream(board.candidates()).boxed().toList()));
    }

    /** Whether these eliminations leave a single in one of their own cells or houses. */
    boolean leaveSingle(List<Candidate> eliminated) {
        int order = board.order();
        after.copyFrom(board);
        eliminated.forEach(gone -> after.remove(gone.cell(order), Masks.of(gone.symbol())));
        for (Candidate gone : eliminated) {
            int places = 0;
            int cell = gone.cell(order);
            for (House house : board.houses().all()) {
                places |= house.contains(cell) ? after.hiddenSinglesIn(house) : 0;
            }
            if (places != 0 || Masks.isSingle(after.openAt(cell))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void remove(int cell, int symbols) {
        if ((board.openAt(cell) & symbols) != 0) {
            removed.addAll(Masks.candidates(board, symbols, cell));
        }
    }

    @Override
    public boolean needReason() {
        return !removed.isEmpty();
    }

    @Override
    public void explain(int cost, Supplier<Reason> reason) {
        if (cost < bestCost && removed.containsAll(required)) {
            int total = leaveSingle(removed) ? cost : cost + DETOUR;
            if (total < bestCost) {
                bestCost = total;
                bestRemoved = removed.stream().distinct().toList();
                bestReason = reason;
            }
        }
        removed.clear();
    }
}
