package io.quasigrid.engine.question;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Phrases;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.stream.IntStream;

/** The row or the column through a candidate, as an explanation names and marks it. */
record GridLine(Candidate through, boolean isRow) {
    /** The other line through the same cell. */
    GridLine crossing() {
        return new GridLine(through, !isRow);
    }

    /** "row 3" or "column 3" */
    Message name() {
        return crossing().crossingsAt(List.of(through));
    }

    /** "columns 2 and 4", if this is a row: the lines across this one in which these candidates lie. */
    Message crossingsAt(List<Candidate> candidates) {
        return isRow ? Phrases.columns(candidates) : Phrases.rows(candidates);
    }

    /** "column 2 or 4", if this is a row. */
    Message anyCrossingAt(List<Candidate> candidates) {
        return isRow ? Phrases.anyColumn(candidates) : Phrases.anyRow(candidates);
    }

    Highlight markedOn(Highlight highlight) {
        return isRow ? highlight.withRow(through.row()) : highlight.withCol(through.col());
    }

    /** The candidate's symbol in each blank of this line. */
    List<Candidate> inBlanks(Square board) {
        return IntStream.range(0, board.order())
                .mapToObj(this::at)
                .filter(place -> board.isBlank(place.cell(board.order())))
                .toList();
    }

    /** Each symbol that this line lacks, in the candidate's cell. */
    List<Candidate> lacking(Square board) {
        int order = board.order();
        return IntStream.rangeClosed(1, order)
                .filter(symbol -> IntStream.range(0, order)
                        .noneMatch(position -> board.at(at(position).cell(order)) == symbol))
                .mapToObj(symbol -> new Candidate(through.row(), through.col(), symbol))
                .toList();
    }

    private Candidate at(int position) {
        return isRow
                ? new Candidate(through.row(), position, through.symbol())
                : new Candidate(position, through.col(), through.symbol());
    }
}
