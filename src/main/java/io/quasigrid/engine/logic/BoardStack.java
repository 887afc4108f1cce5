package io.quasigrid.engine.logic;

/** One reusable board for each depth of a recursive search, so that the search allocates nothing once it is warm. */
final class BoardStack {
    private final int order;
    private final Candidates[] boards;

    BoardStack(int order) {
        this.order = order;
        boards = new Candidates[order * order + 2];
    }

    Candidates at(int depth) {
        if (boards[depth] == null) {
            boards[depth] = new Candidates(order);
        }
        return boards[depth];
    }

    Candidates copyTo(int depth, Candidates source) {
        Candidates board = at(depth);
        board.copyFrom(source);
        return board;
    }
}
