package io.quasigrid.engine.logic;

import static io.quasigrid.engine.logic.CandidateGrid.NONE;

import java.util.Arrays;

/** All the solutions of a puzzle that has at most 64, so that any subset of them is the bits of a long. */
final class SolutionSet {
    private static final int CAPACITY = Long.SIZE;

    private final int order;
    private final BoardStack boards;
    /** The symbols, from 0, on the current branch of the search. */
    private final int[] branch;
    /** By cell and symbol, the solutions that have that symbol there. */
    private final long[] holding;

    private int count;
    private int nodesLeft;

    SolutionSet(int order) {
        this.order = order;
        boards = new BoardStack(order);
        branch = new int[order * order];
        holding = new long[order * order * order];
    }

    /** Says whether it found them all, within the capacity and so many guesses. */
    boolean enumerate(int[] puzzle, int maxNodes) {
        Arrays.fill(holding, 0);
        Arrays.setAll(branch, cell -> puzzle[cell] - 1);
        count = 0;
        nodesLeft = maxNodes;
        boards.at(0).load(puzzle);
        return search(0);
    }

    long all() {
        return count == 0 ? 0 : -1L >>> (CAPACITY - count);
    }

    /** The solutions that have this symbol, from 0, in this cell. */
    long holding(int cell, int symbol) {
        return holding[cell * order + symbol];
    }

    long holding(int candidate) {
        return holding(cellOf(candidate), CandidateGrid.symbolOf(candidate));
    }

    /** The symbol, from 0, that one of {@code solutions} has in this cell. */
    int symbolAt(int cell, long solutions) {
        int symbol = 0;
        while ((holding(cell, symbol) & Long.lowestOneBit(solutions)) == 0) {
            symbol++;
        }
        return symbol;
    }

    private boolean search(int depth) {
        CandidateGrid board = boards.at(depth);
        while (placeSingles(board)) {
            if (board.holes() == 0) {
                return addSolution();
            }
            int guess = board.narrowestCellsFirstSymbol();
            place(boards.copyTo(depth + 1, board), guess);
            if (nodesLeft-- <= 0 || !search(depth + 1)) {
                return false;
            }
            board.remove(guess);
        }
        return true;
    }

    private boolean placeSingles(CandidateGrid board) {
        for (int line = board.nextForcedLine(); line != NONE && !board.isBroken(); line = board.nextForcedLine()) {
            place(board, board.candidateOn(line, board.mask(line)));
        }
        return !board.isBroken();
    }

    private void place(CandidateGrid board, int candidate) {
        board.place(candidate);
        branch[cellOf(candidate)] = CandidateGrid.symbolOf(candidate);
    }

    private boolean addSolution() {
        if (count == CAPACITY) {
            return false;
        }
        for (int cell = 0; cell < branch.length; cell++) {
            holding[cell * order + branch[cell]] |= 1L << count;
        }
        count++;
        return true;
    }

    private int cellOf(int candidate) {
        return CandidateGrid.rowOf(candidate) * order + CandidateGrid.colOf(candidate);
    }
}
