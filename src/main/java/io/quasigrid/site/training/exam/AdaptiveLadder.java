package io.quasigrid.site.training.exam;

import io.quasigrid.engine.logic.Difficulty;
import java.util.List;

/** The levels of the adaptive mock. Each right answer moves one level up, and each wrong one moves one level down. */
final class AdaptiveLadder {
    /** Nobody who reads the questions answers this many in the time. The bound is for programs. */
    static final int MOST_QUESTIONS = 60;

    private static final List<Rung> RUNGS = List.of(
            new Rung(4, Difficulty.EASY),
            new Rung(5, Difficulty.EASY),
            new Rung(4, Difficulty.MEDIUM),
            new Rung(5, Difficulty.MEDIUM),
            new Rung(5, Difficulty.HARD),
            new Rung(5, Difficulty.EXPERT));

    private AdaptiveLadder() {}

    /** The level that the answers so far have reached. */
    static Rung after(List<ExamQuestion> questions) {
        int rung = 0;
        for (ExamQuestion question : questions) {
            if (question.chosen != null) {
                rung = Math.max(0, Math.min(RUNGS.size() - 1, rung + (question.isRight() ? 1 : -1)));
            }
        }
        return RUNGS.get(rung);
    }

    record Rung(int order, Difficulty level) {}
}
