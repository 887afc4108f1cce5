package io.quasigrid.engine.question;

import io.quasigrid.engine.logic.Candidate;
import java.util.ArrayList;
import java.util.List;

/** Finds the singles on a board that was reached from a question's givens. Sets of cells are {@link Board} bitboards. */
final class Singles {
    private final Board board;

    /** For each symbol, the cells in which it fits. */
    private final long[] places;

    /** The same on the board of the givens. */
    private final long[] placesAtStart;

    private final long cellsWithOneSymbol;

    /** The singles among the givens. */
    Singles(Board givens) {
        this(givens, placesOn(givens));
    }

    private Singles(Board board, long[] placesAtStart) {
        this.board = board;
        this.placesAtStart = placesAtStart;
        places = placesOn(board);
        long once = 0;
        long twice = 0;
        for (long cells : places) {
            twice |= once & cells;
            once |= cells;
        }
        cellsWithOneSymbol = once & ~twice;
    }

    /** The singles on a later board of the same question. */
    Singles on(Board later) {
        return new Singles(later, placesAtStart);
    }

    Singles after(Candidate move) {
        return on(board.with(move));
    }

    Board board() {
        return board;
    }

    boolean anySymbolFits(long cell) {
        return symbolsFitting(places, cell) > 0;
    }

    /** The singles that fill one of these cells. A cell can have several only if the board has no completion. */
    List<Single> within(long cells) {
        List<Single> singles = new ArrayList<>();
        for (int symbol = 1; symbol < places.length; symbol++) {
            for (long rest = places[symbol] & cells; rest != 0; rest &= rest - 1) {
                long cell = Long.lowestOneBit(rest);
                int index = Long.numberOfTrailingZeros(rest);
                boolean onlyInRow = (places[symbol] & Board.row(index / Byte.SIZE)) == cell;
                boolean onlyInColumn = (places[symbol] & Board.column(index % Byte.SIZE)) == cell;
                if ((cell & cellsWithOneSymbol) != 0) {
                    singles.add(naked(Board.firstOf(cell, symbol), cell));
                } else if (onlyInRow || onlyInColumn) {
                    singles.add(hidden(Board.firstOf(cell, symbol), onlyInRow, onlyInColumn));
                }
            }
        }
        return singles;
    }

    /** Each other symbol that fitted the cell at the start has been ruled out by one earlier result. */
    private Single naked(Candidate move, long cell) {
        int inRow = Long.bitCount(board.blanks() & Board.row(move.row()));
        int inColumn = Long.bitCount(board.blanks() & Board.column(move.col()));
        int blanks = Math.min(inRow, inColumn);
        StepKind kind = blanks == 1 ? StepKind.LAST_BLANK : StepKind.ROW_AND_COLUMN;
        return new Single(move, kind, inRow <= inColumn, blanks, symbolsFitting(placesAtStart, cell) - 1);
    }

    private Single hidden(Candidate move, boolean onlyInRow, boolean onlyInColumn) {
        Single first = hiddenAlong(move, onlyInRow);
        if (onlyInRow && onlyInColumn) {
            Single second = hiddenAlong(move, false);
            return second.effort() < first.effort() ? second : first;
        }
        return first;
    }

    /** Each other place that the line had for the symbol at the start has been ruled out by one earlier result. */
    private Single hiddenAlong(Candidate move, boolean alongRow) {
        long line = alongRow ? Board.row(move.row()) : Board.column(move.col());
        int recalled = Long.bitCount(placesAtStart[move.symbol()] & line) - 1;
        return new Single(move, StepKind.ONLY_PLACE, alongRow, Long.bitCount(board.blanks() & line), recalled);
    }

    private static long[] placesOn(Board board) {
        long[] places = new long[board.order() + 1];
        for (int symbol = 1; symbol < places.length; symbol++) {
            places[symbol] = board.placesFor(symbol);
        }
        return places;
    }

    private static int symbolsFitting(long[] places, long cell) {
        int count = 0;
        for (long cells : places) {
            count += Long.bitCount(cells & cell);
        }
        return count;
    }
}
