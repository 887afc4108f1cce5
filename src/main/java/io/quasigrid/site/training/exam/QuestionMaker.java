package io.quasigrid.site.training.exam;

import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.question.QuestionGenerator;
import io.quasigrid.engine.question.QuestionPath;
import io.quasigrid.engine.question.QuestionSolver;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.ConcurrencyLimiter;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Makes questions and finds their paths during a request, a bounded number at a time so that play keeps a processor. */
@Singleton
final class QuestionMaker {
    static final int USUAL_ORDER = 5;

    /** The dMAT's own exercises have three levels, which match our first three. */
    private static final List<Difficulty> PAPER_LEVELS = Stream.of(
                    Collections.nCopies(6, Difficulty.EASY),
                    Collections.nCopies(8, Difficulty.MEDIUM),
                    Collections.nCopies(6, Difficulty.HARD))
            .flatMap(List::stream)
            .toList();

    private static final Message BUSY = Message.of("solver.busy");

    /** The queue holds a whole class that starts at the same moment. */
    private final ConcurrencyLimiter small = new ConcurrencyLimiter(2, 64, Duration.ofSeconds(10), BUSY);

    /** A large question can take most of a second, so those wait apart and never hold up a mock. */
    private final ConcurrencyLimiter large = new ConcurrencyLimiter(1, 4, Duration.ofSeconds(3), BUSY);

    List<Question> paper() {
        return small.run(() -> QuestionGenerator.paper(USUAL_ORDER, PAPER_LEVELS, secretRandom()));
    }

    QuestionPath make(int order, Function<RandomGenerator, Question> maker) {
        return (order > USUAL_ORDER ? large : small).run(() -> QuestionSolver.solve(maker.apply(secretRandom())));
    }

    QuestionPath solve(Question question) {
        return make(question.givens().order(), unused -> question);
    }

    private static RandomGenerator secretRandom() {
        return new SplittableRandom(Puzzles.secretSeed());
    }
}
