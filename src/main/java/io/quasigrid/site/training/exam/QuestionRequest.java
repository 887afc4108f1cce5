package io.quasigrid.site.training.exam;

import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.question.QuestionGenerator;
import io.quasigrid.engine.question.StepKind;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The sort of untimed question that a player asks for. */
record QuestionRequest(
        @Schema(description = "From 4 to 7; 5 by default") @Nullable
        Integer order,

        @Schema(description = "By default, any miss that is due, or else medium") @Nullable
        Difficulty level,

        @Schema(description = "The hardest kind of step that the question needs") @Nullable
        StepKind kind) {

    int orderOrUsual() {
        return Objects.requireNonNullElse(order, QuestionMaker.USUAL_ORDER);
    }

    void requireOffered() {
        int size = orderOrUsual();
        if (size < Question.MIN_ORDER || size > Question.MAX_ORDER) {
            throw Problem.badRequest(Message.of("exam.bad.order")
                    .with("least", Question.MIN_ORDER)
                    .with("most", Question.MAX_ORDER));
        }
        if (!(kind == null
                ? QuestionGenerator.offers(size, levelOrUsual())
                : QuestionGenerator.offers(size, levelOrUsual(), kind))) {
            throw Problem.badRequest(Message.of("exam.bad.level")
                    .with("order", size)
                    .with("level", Message.of("level.name").with("level", levelOrUsual()))
                    .with("ofKind", kind != null));
        }
    }

    Question generate(RandomGenerator random) {
        return kind == null
                ? QuestionGenerator.generate(orderOrUsual(), levelOrUsual(), random)
                : QuestionGenerator.generate(orderOrUsual(), levelOrUsual(), kind, random);
    }

    private Difficulty levelOrUsual() {
        return Objects.requireNonNullElse(level, Difficulty.MEDIUM);
    }
}
