package io.quasigrid.engine.drill;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Deals the questions of a sprint, which climb through the catalogue. The technique depends only on the question's
 * number, so scores can be compared, and a question can be dealt before the last is answered. Thread-safe.
 */
@Internal
public final class SprintQuestions {
    private final DrillBank bank;

    /** The technique of each question. The last goes on to the end of the sprint. */
    private final List<Technique> progression = new ArrayList<>();

    public SprintQuestions(DrillBank bank) {
        this.bank = bank;
        for (Difficulty difficulty : Difficulty.values()) {
            List<Technique> usable = Arrays.stream(Technique.values())
                    .filter(technique -> technique.difficulty() == difficulty)
                    .filter(technique ->
                            tryDeal(technique, new SplittableRandom(0)).isPresent())
                    .toList();
            int count = difficulty == Difficulty.EASY ? 6 : 3;
            for (int index = 0; index < count && !usable.isEmpty(); index++) {
                progression.add(usable.get(index * usable.size() / count));
            }
        }
    }

    /** @param number from 1 */
    public SprintQuestion deal(int number, RandomGenerator random) {
        Technique technique = progression.get(Math.min(number, progression.size()) - 1);
        // The constructor has seen seed 0 succeed.
        return tryDeal(technique, random)
                .or(() -> tryDeal(technique, new SplittableRandom(0)))
                .orElseThrow();
    }

    private Optional<SprintQuestion> tryDeal(Technique technique, RandomGenerator random) {
        List<DrillPosition> positions =
                bank.stored(technique).stream().filter(SprintQuestion::suits).toList();
        return DrillBank.dealFrom(positions, technique, random)
                .flatMap(drill -> SprintQuestion.of(drill).stream())
                .findFirst();
    }
}
