package io.quasigrid.engine.question;

import io.quasigrid.engine.generate.JacobsonMatthews;
import io.quasigrid.engine.generate.Shuffles;
import io.quasigrid.engine.generate.UnmakeableException;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Draws one question by rejection sampling. Whatever a candidate could use as a shortcut is drawn first and then held
 * fixed, so that rejection cannot tie it to the level or the answer: the number of givens, and whether the answer is
 * among the more or the less frequent symbols.
 */
final class QuestionSampler {
    /** By order, from the smallest. Order 5 has the range of the dMAT's published exercises. */
    private static final int[] FEWEST_GIVENS = {5, 10, 16, 23};

    private static final int[] MOST_GIVENS = {7, 13, 19, 26};

    private static final int LEAST_FITTING_ABOVE_EASY = 3;

    /** Values of {@link #leanOf}. Ties make an answer look middling, so 0 has less than a third of the draws. */
    private static final int[] LEANS = {-1, -1, 0, 1, 1};

    /** Drawing a Latin square costs more than choosing its givens, so each one serves several tries. */
    private static final int TRIES_PER_SQUARE = 16;

    /** After so many tries the answer may have any frequency, since order 4 does not have every combination. */
    private static final int TRIES_WITH_FIXED_LEAN = 5_000;

    /** Far more than any offered combination needs. */
    private static final int MAX_TRIES = 5_000_000;

    private final int order;
    private final Difficulty level;
    private final @Nullable StepKind hardestKind;
    private final RandomGenerator random;

    /** @param hardestKind null for any */
    QuestionSampler(int order, Difficulty level, @Nullable StepKind hardestKind, RandomGenerator random) {
        this.order = order;
        this.level = level;
        this.hardestKind = hardestKind;
        this.random = random;
    }

    Question draw() {
        int size = order - Question.MIN_ORDER;
        int givenCount = random.nextInt(FEWEST_GIVENS[size], MOST_GIVENS[size] + 1);
        int lean = LEANS[random.nextInt(LEANS.length)];
        int[] solution = {};
        for (int tries = 0; tries < MAX_TRIES; tries++) {
            if (tries % TRIES_PER_SQUARE == 0) {
                solution = JacobsonMatthews.draw(order, random);
            }
            int[] shuffledCells = Shuffles.permutation(solution.length, random);
            int[] cells = new int[solution.length];
            for (int index = 0; index < givenCount; index++) {
                cells[shuffledCells[index]] = solution[shuffledCells[index]];
            }
            int marked = shuffledCells[givenCount];
            Question question = new Question(Square.of(order, cells), marked / order, marked % order);
            List<Integer> fitting = question.fittingByRowAndColumn();
            if ((level == Difficulty.EASY || fitting.size() >= LEAST_FITTING_ABOVE_EASY)
                    && (fitting.size() == 1
                            || tries >= TRIES_WITH_FIXED_LEAN
                            || leanOf(solution[marked], fitting, cells) == lean)
                    && hasWantedPath(question)) {
                return question;
            }
        }
        throw new UnmakeableException("No " + level + " question of order " + order + " turned up.");
    }

    /** 1 if the answer is given more often than most of the other symbols that fit, -1 if less often, or else 0. */
    private int leanOf(int answer, List<Integer> fitting, int[] cells) {
        int[] counts = new int[order + 1];
        for (int symbol : cells) {
            counts[symbol]++;
        }
        int balance = 0;
        for (int symbol : fitting) {
            balance += Integer.signum(counts[answer] - counts[symbol]);
        }
        return Integer.signum(balance);
    }

    private boolean hasWantedPath(Question question) {
        PathSearch search = new PathSearch(question);
        if (level != Difficulty.EASY && !search.isReachable()) {
            return false;
        }
        PathSearch.Result found = search.shortest(Levels.mostSteps(level));
        List<Single> singles = found.singles();
        return found.proven()
                && !singles.isEmpty()
                && Levels.ofSteps(singles.size()) == level
                && (hardestKind == null
                        || (singles.stream().anyMatch(single -> single.kind() == hardestKind)
                                && singles.stream()
                                        .allMatch(single -> single.kind().compareTo(hardestKind) <= 0)));
    }
}
