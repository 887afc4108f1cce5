package io.quasigrid.engine.question;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.square.Square;

/**
 * A partial square of order 7 or less as three bitboards, one for each binary digit of a cell's symbol. In a bitboard
 * each row is a byte, so a cell is the bit {@code 8 * row + col}.
 */
record Board(int order, long ones, long twos, long fours) {
    private static final long FIRST_ROW = 0xFFL;
    private static final long FIRST_COLUMN = 0x0101010101010101L;

    static Board of(Square square) {
        Board board = new Board(square.order(), 0, 0, 0);
        for (int cell = 0; cell < square.cellCount(); cell++) {
            board = board.with(Candidate.inCell(cell, square.order(), square.at(cell)));
        }
        return board;
    }

    static long bit(int row, int col) {
        return 1L << (Byte.SIZE * row + col);
    }

    static long row(int row) {
        return FIRST_ROW << (Byte.SIZE * row);
    }

    static long column(int col) {
        return FIRST_COLUMN << col;
    }

    /** The symbol in the first cell of a bitboard. */
    static Candidate firstOf(long cells, int symbol) {
        int index = Long.numberOfTrailingZeros(cells);
        return new Candidate(index / Byte.SIZE, index % Byte.SIZE, symbol);
    }

    /** The cell must be blank. */
    Board with(Candidate move) {
        long bit = bit(move.row(), move.col());
        int symbol = move.symbol();
        return new Board(
                order, ones | (bit * (symbol & 1)), twos | (bit * ((symbol >> 1) & 1)), fours | (bit * (symbol >> 2)));
    }

    long blanks() {
        long square = (FIRST_COLUMN * ((1L << order) - 1)) & ((1L << (Byte.SIZE * order)) - 1);
        return square & ~(ones | twos | fours);
    }

    /** The blanks whose row and column both lack the symbol. */
    long placesFor(int symbol) {
        long holders = ((symbol & 1) == 0 ? ~ones : ones)
                & ((symbol & 2) == 0 ? ~twos : twos)
                & ((symbol & 4) == 0 ? ~fours : fours);
        long places = blanks();
        for (; holders != 0; holders &= holders - 1) {
            int index = Long.numberOfTrailingZeros(holders);
            places &= ~(row(index / Byte.SIZE) | column(index % Byte.SIZE));
        }
        return places;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Board board
                && order == board.order
                && ones == board.ones
                && twos == board.twos
                && fours == board.fours;
    }

    /** A record's own hash folds the halves of each bitboard together, which makes many boards of a search collide. */
    @Override
    public int hashCode() {
        long golden = 0x9E3779B97F4A7C15L;
        return Long.hashCode(((ones * golden + twos) * golden + fours) * golden);
    }
}
