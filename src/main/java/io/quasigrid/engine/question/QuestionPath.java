package io.quasigrid.engine.question;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Phrases;
import io.quasigrid.engine.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The answer to a question, and the way to it.
 *
 * @param answer empty if nothing forces the marked cell; there are then no steps
 * @param cost the weights of the steps' kinds, plus 1 each time that a single needs an earlier result
 * @param provenShortest whether no fewer singles reach the cell; false if the path needs another technique
 * @param fitting the symbols that fit the cell by its row and column. If there is no answer though the square can be
 *     completed, only those that some completion has there.
 */
@Internal
public record QuestionPath(
        Question question,
        OptionalInt answer,
        List<QuestionStep> steps,
        int cost,
        boolean provenShortest,
        List<Integer> fitting,
        Completions completions) {

    /** In how many ways the whole square can be filled. */
    public enum Completions {
        NONE,
        UNIQUE,
        SEVERAL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public QuestionPath {
        steps = List.copyOf(steps);
        fitting = List.copyOf(fitting);
    }

    /** Empty if there is no answer. A question that singles cannot answer is expert. */
    public Optional<Difficulty> level() {
        if (answer.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(hardestKind() == StepKind.ADVANCED ? Difficulty.EXPERT : Levels.ofSteps(steps.size()));
    }

    /** {@link StepKind#ADVANCED} if there is no answer. */
    public StepKind hardestKind() {
        return steps.stream()
                .map(QuestionStep::kind)
                .max(Comparator.naturalOrder())
                .orElse(StepKind.ADVANCED);
    }

    /** All that is unusual about the question: {@link #completionsRemark} and then {@link #pathRemark}. */
    public List<Message> remarks() {
        return Stream.concat(completionsRemark().stream(), pathRemark().stream())
                .toList();
    }

    /** Says that the square has no completion, or that it has several though they agree on the answer. */
    public Optional<Message> completionsRemark() {
        if (completions == Completions.NONE) {
            return Optional.of(
                    answer.isPresent()
                            ? Message.of("question.remark.noCompletionButAnswer")
                            : Message.of("question.remark.noCompletion"));
        }
        return completions == Completions.SEVERAL && answer.isPresent()
                ? Optional.of(Message.of("question.remark.several"))
                : Optional.empty();
    }

    /** Says that nothing forces the cell, or that the path may not be the shortest. Empty for a generated question. */
    public Optional<Message> pathRemark() {
        if (answer.isPresent()) {
            return provenShortest ? Optional.empty() : Optional.of(Message.of("question.remark.unproven"));
        }
        if (fitting.isEmpty()) {
            return Optional.of(Message.of("question.remark.nothingFits"));
        }
        return Optional.of(Message.of("question.remark.unforced")
                .with(
                        "symbols",
                        Phrases.anySymbol(
                                fitting.stream().map(question::filledWith).toList())));
    }

    /**
     * Why a wrong symbol cannot stand in the marked cell, on the board as it is before the last step.
     *
     * @throws IllegalArgumentException if the symbol is the answer or no symbol of the square, or there is no answer
     */
    public Frame whyNot(int symbol) {
        if (answer.isEmpty() || symbol == answer.getAsInt() || symbol < 1 || symbol > question.order()) {
            throw new IllegalArgumentException(symbol + " is not a wrong answer to this question.");
        }
        return new Coaching(this).whyNot(symbol);
    }

    /** Two or three hints on the board of the givens. They work back from the marked cell, and never fill it. */
    public List<Frame> hints() {
        return new Coaching(this).hints();
    }
}
