package io.quasigrid.site.training.sprint;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quasigrid.engine.drill.Drill;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.Message;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sprint as JSON has it. It never holds the answer to a question.
 *
 * @param upcoming the question after {@code position}, which a page can show without waiting for the server
 * @param correct only in the reply to an answer, as is {@code millisChange}
 */
record SprintView(
        long id,
        int score,
        int run,
        @Nullable Long millisLeft,
        int questions,
        @Nullable Position position,
        @Nullable Position upcoming,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean correct,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long millisChange) {

    /** @param open the questions that are dealt and not answered */
    static SprintView of(Sprint sprint, List<AskedQuestion> open, Instant now) {
        List<AskedQuestion> shown = sprint.isOver(now) ? List.of() : open;
        return new SprintView(
                sprint.id,
                sprint.score,
                sprint.run,
                sprint.millisLeft(now),
                sprint.questions(),
                shown.isEmpty() ? null : Position.of(shown.get(0)),
                shown.size() < 2 ? null : Position.of(shown.get(1)),
                null,
                null);
    }

    SprintView withVerdict(boolean right, Duration timeChange) {
        return new SprintView(id, score, run, millisLeft, questions, position, upcoming, right, timeChange.toMillis());
    }

    /** @param notes null for a single, which they would give away */
    @SuppressWarnings("ArrayRecordComponent") // It is only written as JSON.
    record Position(
            int number,
            int[][] grid,
            int row,
            int col,
            Technique technique,
            Message title,
            @Nullable List<List<List<Integer>>> notes) {

        static Position of(AskedQuestion question) {
            Drill drill = new Drill(Technique.ofSlug(question.technique()).orElseThrow(), question.decoded());
            Candidate cell = question.answer();
            return new Position(
                    question.number(),
                    drill.position().board().toRows(),
                    cell.row() + 1,
                    cell.col() + 1,
                    drill.technique(),
                    drill.technique().titleMessage(),
                    drill.places() ? null : drill.position().notes());
        }
    }
}
