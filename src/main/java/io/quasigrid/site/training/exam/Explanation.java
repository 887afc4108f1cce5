package io.quasigrid.site.training.exam;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.question.QuestionPath;
import io.quasigrid.engine.question.QuestionStep;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.hint.FrameView;
import io.quasigrid.site.training.learn.Slideshow;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The shortest path to a question's answer, as JSON has it and in the language of the request.
 *
 * @param answer null if nothing forces one
 * @param whyNot why the chosen symbol cannot stand; absent unless a wrong one was chosen
 * @param show the same steps for the stepper script
 */
record Explanation(
        @Nullable Integer answer,
        @Nullable Difficulty level,
        List<StepView> steps,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable FrameView whyNot,
        Slideshow show) {

    /** Rows and columns count from 1. */
    record StepView(int row, int col, int value, String text) {}

    static Explanation of(QuestionPath path, @Nullable Integer chosen) {
        Integer answer = path.answer().isPresent() ? path.answer().getAsInt() : null;
        Slideshow show = Slideshow.ofSlides(
                path.question().givens(),
                List.of(),
                path.steps().stream().map(Explanation::slide).toList());
        return new Explanation(
                answer,
                path.level().orElse(null),
                show.steps().stream().map(Explanation::stepView).toList(),
                chosen == null || chosen.equals(answer) ? null : FrameView.of(path.whyNot(chosen)),
                show);
    }

    private static Slideshow.Slide slide(QuestionStep step) {
        Optional<ExamLesson> lesson = ExamLesson.on(step.kind());
        return new Slideshow.Slide(
                Language.current().text(lesson.map(ExamLesson::title).orElse(Message.of("exam.step.advanced"))),
                lesson.map(ExamLesson::url).orElse(null),
                step.places() ? Slideshow.Symbol.of(step.candidate()) : null,
                step.removed().stream().map(Slideshow.Symbol::of).toList(),
                step.frames().stream().map(FrameView::of).toList());
    }

    private static StepView stepView(Slideshow.Slide slide) {
        Slideshow.Symbol symbol = slide.placed() == null ? slide.removed().get(0) : slide.placed();
        return new StepView(symbol.row(), symbol.col(), symbol.value(), slide.sentence());
    }
}
