package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.Optional;

/** A symbol in a cell, as a possibility or as a move. Rows and columns count from 0, and symbols from 1. */
@SupportedApi
public record Candidate(int row, int col, int symbol) {

    public static Candidate inCell(int cell, int order, int symbol) {
        return new Candidate(cell / order, cell % order, symbol);
    }

    public int cell(int order) {
        return row * order + col;
    }

    /** The same symbol in another cell of this row, or else of this column, if the board has one. */
    public Optional<Candidate> blockerOn(Square board) {
        for (int other = 0; other < board.order(); other++) {
            if (other != col && board.at(row, other) == symbol) {
                return Optional.of(new Candidate(row, other, symbol));
            }
        }
        for (int other = 0; other < board.order(); other++) {
            if (other != row && board.at(other, col) == symbol) {
                return Optional.of(new Candidate(other, col, symbol));
            }
        }
        return Optional.empty();
    }

    /** Whether the two cannot both stand: two symbols in one cell, or one symbol twice in a row or a column. */
    @Internal
    public boolean clashesWith(Candidate other) {
        return (row == other.row ? 1 : 0) + (col == other.col ? 1 : 0) + (symbol == other.symbol ? 1 : 0) == 2;
    }

    /** Where this lies along an axis, from 0. */
    int on(Axis axis) {
        return switch (axis) {
            case ROW -> row;
            case COL -> col;
            case SYMBOL -> symbol - 1;
        };
    }
}
