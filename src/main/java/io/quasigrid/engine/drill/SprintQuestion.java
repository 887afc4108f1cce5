package io.quasigrid.engine.drill;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Step;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A drill that asks for one cell: the one that its hint fills. The grid alone forces the answer. */
@Internal
public record SprintQuestion(Drill drill, Candidate answer) {
    /** So that a guess is wrong at least twice as often as it is right. */
    public static final int FEWEST_OPTIONS = 3;

    /** Notes are hard to read at speed on a phone above this. */
    private static final int MAX_ORDER = 8;

    static boolean suits(DrillPosition position) {
        return position.order() <= MAX_ORDER && position.crossedOut().isEmpty();
    }

    /** Empty if the cell would be too easy to guess. */
    static Optional<SprintQuestion> of(Drill drill) {
        List<Step> hint = drill.position().shortHint();
        Candidate answer = hint.get(hint.size() - 1).placed().orElseThrow();
        return options(drill.position(), answer) >= FEWEST_OPTIONS
                ? Optional.of(new SprintQuestion(drill, answer))
                : Optional.empty();
    }

    /** The cell's notes. A naked single has one, and is shown without it, so there it is what its row or column lacks. */
    private static long options(DrillPosition position, Candidate cell) {
        int notes = position.notes().get(cell.row()).get(cell.col()).size();
        if (notes > 1) {
            return notes;
        }
        Square board = position.board();
        return Math.min(
                IntStream.range(0, board.order())
                        .filter(col -> board.at(cell.row(), col) == Square.BLANK)
                        .count(),
                IntStream.range(0, board.order())
                        .filter(row -> board.at(row, cell.col()) == Square.BLANK)
                        .count());
    }
}
