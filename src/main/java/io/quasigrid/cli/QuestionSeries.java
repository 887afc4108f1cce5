package io.quasigrid.cli;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.question.QuestionGenerator;
import io.quasigrid.engine.question.QuestionSolver;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The questions of one {@code generate --question}. Repeats are replaced in order, so threads change nothing. */
final class QuestionSeries {
    /** After so many repeats that could not be replaced, the level counts as used up and no more are sought. */
    private static final int MAX_REPEATS = 20;

    private final int order;
    private final Difficulty level;
    private final long seed;
    private final Set<Long> seen = new HashSet<>();
    private int repeats;

    QuestionSeries(int order, Difficulty level, long seed) {
        this.order = order;
        this.level = level;
        this.seed = seed;
    }

    /** Stops early once {@code receiver} answers false. */
    void run(int count, OrderedJobs jobs, Predicate<QuestionPrintout> receiver) throws InterruptedException {
        List<String> letters =
                IntStream.range('A', 'A' + order).mapToObj(Character::toString).toList();
        SplittableRandom forReplacements = new SplittableRandom(Generator.seedAt(seed, -1));
        jobs.run(
                count,
                index -> QuestionGenerator.generate(order, level, new SplittableRandom(Generator.seedAt(seed, index))),
                drawn -> receiver.test(
                        new QuestionPrintout(QuestionSolver.solve(unseen(drawn, forReplacements)), letters)));
    }

    /** How many of the questions were rearrangements of earlier ones. */
    int repeats() {
        return repeats;
    }

    private Question unseen(Question drawn, SplittableRandom random) {
        if (seen.add(drawn.fingerprint())) {
            return drawn;
        }
        Optional<Question> other =
                repeats < MAX_REPEATS ? QuestionGenerator.generateUnseen(order, level, seen, random) : Optional.empty();
        other.ifPresentOrElse(question -> seen.add(question.fingerprint()), () -> repeats++);
        return other.orElse(drawn);
    }
}
