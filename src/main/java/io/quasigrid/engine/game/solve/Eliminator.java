package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.Finder;
import io.quasigrid.engine.game.Findings;
import io.quasigrid.engine.game.Reason;
import java.util.function.Supplier;

/** Applies a finder's eliminations to the board as they are found, and asks for no explanation. */
final class Eliminator implements Findings {
    private final Board board;
    private boolean eliminated;

    Eliminator(Board board) {
        this.board = board;
    }

    /** Says whether the finder eliminated anything. */
    boolean apply(Finder finder) {
        eliminated = false;
        finder.search(board, this);
        return eliminated;
    }

    @Override
    public void remove(int cell, int symbols) {
        if ((board.openAt(cell) & symbols) != 0) {
            board.remove(cell, symbols);
            eliminated = true;
        }
    }

    @Override
    public boolean needReason() {
        return false;
    }

    @Override
    public void explain(int cost, Supplier<Reason> reason) {
        throw new IllegalStateException("A finder gave a reason that was not asked for.");
    }
}
