package io.quasigrid.site.training.sprint;

import io.quasigrid.engine.drill.DrillPosition;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.square.Square;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table sprint_question.
 *
 * @param given the player's symbol, or null until they answer
 */
record AskedQuestion(
        int number,
        String technique,
        String position,
        int cell,
        @Nullable Integer given) {
    DrillPosition decoded() {
        return DrillPosition.decode(position);
    }

    Candidate answer() {
        Square solution = decoded().solution();
        return Candidate.inCell(cell, solution.order(), solution.at(cell));
    }

    /** Rows and columns count from 1 here. */
    boolean asksFor(int row, int col) {
        Candidate answer = answer();
        return answer.row() + 1 == row && answer.col() + 1 == col;
    }

    boolean isAnsweredBy(int value) {
        return answer().symbol() == value;
    }

    boolean isMiss() {
        return given != null && !isAnsweredBy(given);
    }
}
