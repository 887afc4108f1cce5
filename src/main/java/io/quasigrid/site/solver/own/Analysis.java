package io.quasigrid.site.solver.own;

import io.quasigrid.engine.solve.Blame;
import io.quasigrid.engine.solve.Uniqueness;
import io.quasigrid.engine.text.Message;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import java.util.List;

/** What is known of a player's givens. It may hold a solution, so send only its {@link AnalysisView}. */
sealed interface Analysis {
    Uniqueness uniqueness();

    record Playable(Uniqueness uniqueness, MeasuredPuzzle puzzle) implements Analysis {}

    /** {@code blame} has the givens that clash, if there is no solution. */
    record Unplayable(Uniqueness uniqueness, List<Message> reason, Blame blame) implements Analysis {}
}
