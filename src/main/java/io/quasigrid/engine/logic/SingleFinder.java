package io.quasigrid.engine.logic;

import org.jspecify.annotations.Nullable;

/** Finds naked or hidden singles. It prefers the one in the fullest row or column, which is the easiest to see. */
final class SingleFinder implements TechniqueFinder {
    private final boolean naked;
    private final int[] rowHoles = new int[CandidateGrid.MAX_ORDER];
    private final int[] colHoles = new int[CandidateGrid.MAX_ORDER];

    SingleFinder(Technique technique) {
        naked = technique == Technique.NAKED_SINGLE;
    }

    @Override
    public @Nullable Step find(CandidateGrid board) {
        board.countHoles(rowHoles, colHoles);
        int best = CandidateGrid.NONE;
        int fewestHoles = Integer.MAX_VALUE;
        for (int index = 0; index < board.forcedCount(); index++) {
            int line = board.forcedLine(index);
            if (board.mask(line) != 0 && (board.axisOf(line) == Axis.SYMBOL) == naked) {
                int holes = holesAround(board, line);
                // The latest wins a tie, because it follows from the move that the player has just made.
                if (holes <= fewestHoles) {
                    best = line;
                    fewestHoles = holes;
                }
            }
        }
        return best == CandidateGrid.NONE
                ? null
                : new SingleStep(board.axisOf(best), CandidateGrid.unpack(board.candidateOn(best, board.mask(best))));
    }

    /** The empty cells of the row or column along which a player would look for this single. */
    private int holesAround(CandidateGrid board, int line) {
        int move = board.candidateOn(line, board.mask(line));
        int inRow = rowHoles[CandidateGrid.rowOf(move)];
        int inCol = colHoles[CandidateGrid.colOf(move)];
        return switch (board.axisOf(line)) {
            case SYMBOL -> Math.min(inRow, inCol);
            case COL -> inRow;
            case ROW -> inCol;
        };
    }
}
