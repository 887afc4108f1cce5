package io.quasigrid.engine.generate;

import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.HumanSolver;
import io.quasigrid.engine.logic.Step;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** What the simplest solve of a puzzle took. */
record LogicPath(Difficulty difficulty, int effort, Set<Technique> techniques, int chains) {
    private static final int EFFORT_PER_LINK = 5;

    /** Nothing if the techniques do not solve the puzzle. */
    static Optional<LogicPath> of(Square givens) {
        HumanSolver solver = new HumanSolver(givens);
        Set<Technique> techniques = EnumSet.noneOf(Technique.class);
        Difficulty difficulty = Difficulty.EASY;
        int effort = 0;
        int chains = 0;
        for (Step step : solver.solve()) {
            Technique technique = step.technique();
            techniques.add(technique);
            effort += technique.effort() + EFFORT_PER_LINK * step.links();
            chains += step.links() > 0 ? 1 : 0;
            if (technique.difficulty().compareTo(difficulty) > 0) {
                difficulty = technique.difficulty();
            }
        }
        return solver.isSolved()
                ? Optional.of(new LogicPath(difficulty, effort, techniques, chains))
                : Optional.empty();
    }
}
