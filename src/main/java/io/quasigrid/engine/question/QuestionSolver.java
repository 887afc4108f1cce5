package io.quasigrid.engine.question;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.question.QuestionPath.Completions;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.English;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;

/** Answers questions. Its limits are on work and not on time, so a question has the same path on every machine. */
@Internal
public final class QuestionSolver {
    /** A square of order 7 or less is settled in a moment, so the search for completions needs no limit. */
    private static final Budget UNLIMITED = Budget.ofIterations(Long.MAX_VALUE);

    private QuestionSolver() {}

    /**
     * The shortest path of singles, and the cheapest among those; failing that, a path by the other techniques. In a
     * square with no completion, where deductions can contradict one another, the shortest one gives the answer.
     *
     * @throws IllegalArgumentException if a row or a column of the givens repeats a symbol
     * @throws CancellationException if the thread is interrupted
     */
    public static QuestionPath solve(Question question) {
        question.givens().firstDuplicate().ifPresent(duplicate -> {
            throw new IllegalArgumentException(English.paragraph(List.of(
                    QuestionReader.describe(duplicate, question.order(), Integer.toString(duplicate.symbol())))));
        });
        Completions completions = completionsOf(question.givens());
        List<Integer> fitting = question.fittingByRowAndColumn();
        PathSearch search = new PathSearch(question);
        if (completions == Completions.NONE || search.isReachable()) {
            PathSearch.Result found = search.shortest(Integer.MAX_VALUE);
            if (!found.singles().isEmpty()) {
                PathWriter path = new PathWriter(question);
                found.singles().forEach(path::add);
                return path.finish(found.proven(), completions);
            }
        }
        if (completions != Completions.NONE) {
            fitting = fitting.stream()
                    .filter(symbol ->
                            completionsOf(question.givens().with(question.cell(), symbol)) != Completions.NONE)
                    .toList();
        }
        PathWriter path = new PathWriter(question);
        boolean forced = completions != Completions.NONE && fitting.size() == 1;
        if ((forced || completions == Completions.NONE) && TechniquePath.write(question, path)) {
            return path.finish(false, completions);
        }
        if (forced) {
            path.addTrial(fitting.get(0));
            return path.finish(false, completions);
        }
        return new QuestionPath(question, OptionalInt.empty(), List.of(), 0, false, fitting, completions);
    }

    private static Completions completionsOf(Square square) {
        return switch (Completer.uniqueness(square, UNLIMITED, 1)) {
            case NONE -> Completions.NONE;
            case UNIQUE -> Completions.UNIQUE;
            case SEVERAL -> Completions.SEVERAL;
            case UNKNOWN -> throw new CancellationException("The search for completions was interrupted.");
        };
    }
}
