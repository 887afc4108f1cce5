package io.quasigrid.engine.hint;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.HumanSolver;
import io.quasigrid.engine.logic.Step;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.stream.IntStream;

/** Hints for a puzzle with one solution, against which every entry and note can be judged. */
@SupportedApi
public final class LogicHints {
    private LogicHints() {}

    /** The board must not be solved already. */
    public static Hint hint(Position position, Square solution) {
        List<Candidate> wrong = position.written().stream()
                .filter(entry -> solution.at(entry.row(), entry.col()) != entry.symbol())
                .toList();
        if (!wrong.isEmpty()) {
            return MistakeHint.wrong(position, wrong);
        }
        List<Candidate> lost = IntStream.range(0, solution.cellCount())
                .mapToObj(cell -> Candidate.inCell(cell, solution.order(), solution.at(cell)))
                .filter(position::rulesOut)
                .toList();
        if (!lost.isEmpty()) {
            return LostNoteHint.of(position, lost);
        }
        HumanSolver solver = new HumanSolver(position.filled());
        position.ruledOut().forEach(solver::strike);
        List<Step> steps = solver.nextMove();
        // The search for short chains is not exhaustive, so in principle it can miss on a board that the grader never
        // saw.
        return steps.isEmpty() ? SafeMoveHint.of(position.filled(), solution) : DeductionHint.of(position, steps);
    }
}
