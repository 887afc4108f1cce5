package io.quasigrid.engine.logic;

/** One reusable board for each depth of a recursive search, so that each is allocated only once. */
final class BoardStack {
    private final int order;
    private final CandidateGrid[] boards;

    BoardStack(int order) {
        this.order = order;
        boards = new CandidateGrid[order * order + 2];
    }

    CandidateGrid at(int depth) {
        if (boards[depth] == null) {
            boards[depth] = new CandidateGrid(order);
        }
        return boards[depth];
    }

    CandidateGrid copyTo(int depth, CandidateGrid source) {
        CandidateGrid board = at(depth);
        board.copyFrom(source);
        return board;
    }
}
