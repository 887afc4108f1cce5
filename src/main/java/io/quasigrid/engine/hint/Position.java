package io.quasigrid.engine.hint;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.solve.StepSolver;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deducer;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A player's board.
 *
 * @param notes the symbols pencilled into each cell; none means that the player has ruled nothing out there
 */
@SupportedApi
public record Position(Square givens, Square entries, List<List<Integer>> notes, Clues clues) {

    public Position {
        notes = notes.stream().map(List::copyOf).toList();
    }

    /** A board of a plain square. */
    public Position(Square givens, Square entries, List<List<Integer>> notes) {
        this(givens, entries, notes, Clues.none(givens.order()));
    }

    /** A solver for this puzzle's clues, with these symbols on the board. */
    Deducer solverOn(Square board) {
        return StepSolver.of(new CluedPuzzle(board, clues));
    }

    int order() {
        return givens.order();
    }

    Square filled() {
        return givens.filledFrom(entries);
    }

    /** The player's own symbols, in reading order. */
    List<Candidate> written() {
        return IntStream.range(0, entries.cellCount())
                .filter(cell -> !entries.isBlank(cell))
                .mapToObj(cell -> Candidate.inCell(cell, order(), entries.at(cell)))
                .toList();
    }

    /** Whether the notes of an empty cell leave this symbol out. */
    boolean rulesOut(Candidate candidate) {
        int cell = candidate.cell(order());
        return givens.isBlank(cell)
                && entries.isBlank(cell)
                && !notes.get(cell).isEmpty()
                && !notes.get(cell).contains(candidate.symbol());
    }

    List<Candidate> ruledOut() {
        List<Candidate> ruledOut = new ArrayList<>();
        for (int cell = 0; cell < notes.size(); cell++) {
            for (int symbol = 1; symbol <= order(); symbol++) {
                Candidate candidate = Candidate.inCell(cell, order(), symbol);
                if (rulesOut(candidate)) {
                    ruledOut.add(candidate);
                }
            }
        }
        return ruledOut;
    }

    /** The board with these entries taken back. */
    Square without(List<Candidate> takenBack) {
        int[] cells = filled().toCells();
        takenBack.forEach(entry -> cells[entry.cell(order())] = Square.BLANK);
        return Square.of(order(), cells);
    }
}
