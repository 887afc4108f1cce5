package io.quasigrid.site.training.exam;

import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.question.QuestionGenerator;
import io.quasigrid.engine.question.StepKind;
import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A lesson for candidates.
 *
 * @param kind the step that it teaches; null for the lesson on working back from the "?"
 * @param method how to make the step
 * @param tip when to look for it
 */
record ExamLesson(@Nullable StepKind kind, Message title, Message summary, Message method, Message tip) {
    static final List<ExamLesson> ALL = List.of(
            new ExamLesson(
                    StepKind.LAST_BLANK,
                    Message.of("exam.lesson.lastBlank.title"),
                    Message.of("exam.lesson.lastBlank.summary"),
                    Message.of("exam.lesson.lastBlank.method"),
                    Message.of("exam.lesson.lastBlank.tip")),
            new ExamLesson(
                    StepKind.ROW_AND_COLUMN,
                    Message.of("exam.lesson.rowAndColumn.title"),
                    Message.of("exam.lesson.rowAndColumn.summary"),
                    Message.of("exam.lesson.rowAndColumn.method"),
                    Message.of("exam.lesson.rowAndColumn.tip")),
            new ExamLesson(
                    StepKind.ONLY_PLACE,
                    Message.of("exam.lesson.onlyPlace.title"),
                    Message.of("exam.lesson.onlyPlace.summary"),
                    Message.of("exam.lesson.onlyPlace.method"),
                    Message.of("exam.lesson.onlyPlace.tip")),
            new ExamLesson(
                    null,
                    Message.of("exam.lesson.workingBack.title"),
                    Message.of("exam.lesson.workingBack.summary"),
                    Message.of("exam.lesson.workingBack.method"),
                    Message.of("exam.lesson.workingBack.tip")));

    /** A fixed seed gives every reader the same example, so that a teacher can refer to it. */
    private static final long EXAMPLE_SEED = 1;

    static Optional<ExamLesson> on(StepKind kind) {
        return ALL.stream().filter(lesson -> lesson.kind == kind).findFirst();
    }

    String slug() {
        return kind == null ? "working-back" : kind.toString();
    }

    public String url() {
        return "/exam/learn/" + slug();
    }

    public String practiceUrl() {
        return "/exam/practice?" + (kind == null ? "level=medium" : "level=easy&kind=" + kind);
    }

    Question example() {
        SplittableRandom random = new SplittableRandom(EXAMPLE_SEED);
        return kind == null
                ? QuestionGenerator.generate(QuestionMaker.USUAL_ORDER, Difficulty.MEDIUM, random)
                : QuestionGenerator.generate(QuestionMaker.USUAL_ORDER, Difficulty.EASY, kind, random);
    }
}
