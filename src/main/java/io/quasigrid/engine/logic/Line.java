package io.quasigrid.engine.logic;

/**
 * A line through the cube of candidates, exactly one of which is true: the symbols of a cell, the columns of a row
 * that could take one symbol, or the rows of a column that could.
 *
 * @param first the lower of the two other axes' coordinates, in the order row, column, symbol, from 0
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
