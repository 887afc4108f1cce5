package io.quasigrid.site.training.exam;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quasigrid.engine.question.Question;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A mock as JSON has it. Until it has ended, nothing in it tells whether an answer is right.
 *
 * @param paceMillis the time for each question that gets a candidate through the test
 */
record ExamView(
        long id,
        ExamFormat format,
        long millisLeft,
        long paceMillis,
        boolean over,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer score,
        List<QuestionView> questions) {

    static ExamView of(Exam exam, QuestionMaker maker, Instant now) {
        // The adaptive mock deals questions ahead, and those that were never answered are no part of its result.
        List<ExamQuestion> questions = exam.questions().stream()
                .filter(question -> !exam.ended || exam.format != ExamFormat.ADAPTIVE || question.chosen != null)
                .toList();
        return new ExamView(
                exam.id,
                exam.format,
                Objects.requireNonNull(exam.millisLeft(now)),
                exam.format.pace(exam.extraTime).toMillis(),
                exam.ended,
                exam.ended
                        ? (int) questions.stream().filter(ExamQuestion::isRight).count()
                        : null,
                questions.stream()
                        .map(question -> QuestionView.of(
                                question,
                                exam.ended ? Explanation.of(maker.solve(question.decoded()), question.chosen) : null))
                        .toList());
    }

    /** Rows and columns count from 1. */
    @SuppressWarnings("ArrayRecordComponent") // It is only written as JSON.
    record QuestionView(
            int number,
            int[][] grid,
            int row,
            int col,
            @Nullable Integer chosen,
            boolean flagged,
            long millis,
            @JsonUnwrapped @Nullable Explanation explanation) {

        static QuestionView of(ExamQuestion shown, @Nullable Explanation explanation) {
            Question question = shown.decoded();
            return new QuestionView(
                    shown.number,
                    question.givens().toRows(),
                    question.row() + 1,
                    question.col() + 1,
                    shown.chosen,
                    shown.flagged,
                    shown.millis,
                    explanation);
        }

        /** For a mock that has ended: "right", "wrong" or "blank". */
        public String verdict() {
            if (chosen == null || explanation == null) {
                return "blank";
            }
            return chosen.equals(explanation.answer()) ? "right" : "wrong";
        }
    }
}
