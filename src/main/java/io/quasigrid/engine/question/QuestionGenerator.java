package io.quasigrid.engine.question;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.generate.UnmakeableException;
import io.quasigrid.engine.logic.Difficulty;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes questions of exactly a level, each with a completion and one forced answer. Every method that makes one throws
 * {@link UnmakeableException} for a combination that is not offered.
 */
@Internal
public final class QuestionGenerator {
    /** How many questions are drawn in search of a new one. Only order 4 has so few that all can be repeats. */
    private static final int MAX_DRAWS = 100;

    private static final List<StepKind> SINGLES =
            List.of(StepKind.LAST_BLANK, StepKind.ROW_AND_COLUMN, StepKind.ONLY_PLACE);

    private QuestionGenerator() {}

    /** Order 4 has just one expert question, apart from its rearrangements, so that level is not offered. */
    public static boolean offers(int order, Difficulty level) {
        return order >= Question.MIN_ORDER
                && order <= Question.MAX_ORDER
                && !(order == Question.MIN_ORDER && level == Difficulty.EXPERT);
    }

    /**
     * Whether there are questions whose hardest step is of this kind. Above easy three symbols fit the cell, so it
     * takes three steps or more to do without {@link StepKind#ONLY_PLACE}.
     */
    public static boolean offers(int order, Difficulty level, StepKind hardestKind) {
        return offers(order, level)
                && switch (hardestKind) {
                    case LAST_BLANK -> level == Difficulty.EASY;
                    case ROW_AND_COLUMN -> level == Difficulty.EASY || level == Difficulty.HARD;
                    case ONLY_PLACE -> true;
                    case ADVANCED -> false;
                };
    }

    /** Why questions of this order and level are not offered, as a sentence for users. */
    public static Optional<String> refusal(int order, Difficulty level) {
        if (offers(order, level)) {
            return Optional.empty();
        }
        return Optional.of(
                offers(order, Difficulty.EASY)
                        ? "Order " + order + " is too small for " + level + " questions. Try order " + (order + 1) + "."
                        : "Questions have order " + Question.MIN_ORDER + " to " + Question.MAX_ORDER + ", not " + order
                                + ".");
    }

    /** An easy question is of each of the three kinds equally often. */
    public static Question generate(int order, Difficulty level, RandomGenerator random) {
        return draw(
                order, level, level == Difficulty.EASY ? SINGLES.get(random.nextInt(SINGLES.size())) : null, random);
    }

    public static Question generate(int order, Difficulty level, StepKind hardestKind, RandomGenerator random) {
        if (offers(order, level) && !offers(order, level, hardestKind)) {
            throw new UnmakeableException("No " + level + " questions of order " + order
                    + " are made whose hardest step is " + hardestKind + ".");
        }
        return draw(order, level, hardestKind, random);
    }

    /** A question that is no rearrangement of one in {@code unlike}, unless the level has run out of others. */
    public static Question generate(int order, Difficulty level, Collection<Question> unlike, RandomGenerator random) {
        Set<Long> seen = unlike.stream().map(Question::fingerprint).collect(Collectors.toSet());
        return generateUnseen(order, level, seen, random).orElseGet(() -> generate(order, level, random));
    }

    /** A question whose {@link Question#fingerprint} is not among {@code seen}, or empty if none turns up. */
    public static Optional<Question> generateUnseen(
            int order, Difficulty level, Set<Long> seen, RandomGenerator random) {
        for (int draws = 0; draws < MAX_DRAWS; draws++) {
            Question question = generate(order, level, random);
            if (!seen.contains(question.fingerprint())) {
                return Optional.of(question);
            }
        }
        return Optional.empty();
    }

    /**
     * A question for each of the levels, no two of them rearrangements of one another.
     *
     * @throws UnmakeableException also if the order has too few questions of a level
     */
    public static List<Question> paper(int order, List<Difficulty> levels, RandomGenerator random) {
        List<Question> paper = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        for (Difficulty level : levels) {
            Question question = generateUnseen(order, level, seen, random)
                    .orElseThrow(() -> new UnmakeableException(
                            "Order " + order + " has too few different " + level + " questions for this paper."));
            seen.add(question.fingerprint());
            paper.add(question);
        }
        return List.copyOf(paper);
    }

    private static Question draw(int order, Difficulty level, @Nullable StepKind hardestKind, RandomGenerator random) {
        refusal(order, level).ifPresent(sentence -> {
            throw new UnmakeableException(sentence);
        });
        return new QuestionSampler(order, level, hardestKind, random).draw();
    }
}
