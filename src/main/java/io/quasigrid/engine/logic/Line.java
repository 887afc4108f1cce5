package io.quasigrid.engine.logic;

/**
 * An exactly-one constraint, seen as a line through the row × column × symbol cube of candidates. It holds the symbols
 * of one cell, the columns of a row that could take one symbol, or the rows of a column that could.
 *
 * @param along the coordinate in which its candidates differ
 * @param first the first of the other two coordinates, in the order row, column, symbol, counted from 0
 */
record Line(Axis along, int first, int second) {

    static Line through(Candidate candidate, Axis along) {
        return new Line(
                along,
                along == Axis.ROW ? candidate.col() : candidate.row(),
                along == Axis.SYMBOL ? candidate.col() : candidate.symbol() - 1);
    }

    Candidate at(int position) {
        return switch (along) {
            case ROW -> new Candidate(position, first, second + 1);
            case COL -> new Candidate(first, position, second + 1);
            case SYMBOL -> new Candidate(first, second, position + 1);
        };
    }

    boolean contains(Candidate candidate) {
        return through(candidate, along).equals(this);
    }
}
