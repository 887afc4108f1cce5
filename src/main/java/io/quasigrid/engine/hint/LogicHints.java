package io.quasigrid.engine.hint;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deducer;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.stream.IntStream;

/** Hints for a puzzle with one solution, against which every entry and note can be judged. */
@SupportedApi
public final class LogicHints {
    private LogicHints() {}

    /** A hint that leads to the next symbol, through as many steps as that takes. The board must not be solved already. */
    public static Hint hint(Position position, Square solution) {
        return hint(position, solution, false);
    }

    /** A hint of one use of one technique, whose edits may only change notes. The board must not be solved already. */
    public static Hint oneStep(Position position, Square solution) {
        return hint(position, solution, true);
    }

    private static Hint hint(Position position, Square solution, boolean oneStep) {
        List<Candidate> wrong = position.written().stream()
                .filter(entry -> solution.at(entry.row(), entry.col()) != entry.symbol())
                .toList();
        if (!wrong.isEmpty()) {
            return MistakeHint.wrong(position, wrong, oneStep);
        }
        List<Candidate> lost = IntStream.range(0, solution.cellCount())
                .mapToObj(cell -> Candidate.inCell(cell, solution.order(), solution.at(cell)))
                .filter(position::rulesOut)
                .toList();
        if (!lost.isEmpty()) {
            return LostNoteHint.of(position, lost);
        }
        List<? extends Deduction> steps = solverOn(position).nextMove();
        // The search for short chains is not exhaustive, so in principle it can miss on a board that the grader never
        // saw.
        if (steps.isEmpty()) {
            return SafeMoveHint.of(position.filled(), solution);
        }
        if (!oneStep) {
            return DeductionHint.of(position, steps);
        }
        // A cage or a sign that leaves one symbol in a cell is a single step to a player.
        if (steps.size() == 2
                && steps.get(0).technique().difficulty() == Difficulty.EASY
                && steps.get(1).technique().equals(Technique.NAKED_SINGLE)) {
            return OneStepHint.shortened(DeductionHint.of(position, steps));
        }
        Deducer before = solverOn(position);
        return OneStepHint.of(position, before.withAllEliminations(steps.get(0)), before::allows);
    }

    private static Deducer solverOn(Position position) {
        Deducer solver = position.solverOn(position.filled());
        position.ruledOut().forEach(solver::strike);
        return solver;
    }
}
