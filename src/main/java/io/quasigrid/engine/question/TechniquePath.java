package io.quasigrid.engine.question;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deductions;
import io.quasigrid.engine.logic.HumanSolver;
import io.quasigrid.engine.logic.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A path to a cell that singles do not reach: the steps of {@link HumanSolver} on which that cell depends. */
final class TechniquePath {
    private TechniquePath() {}

    /** Adds the steps to {@code path}. Adds none, and answers false, if the techniques do not reach the cell. */
    static boolean write(Question question, PathWriter path) {
        HumanSolver solver = new HumanSolver(question.givens());
        List<Step> steps = new ArrayList<>();
        for (List<Step> move = solver.nextMove(); !move.isEmpty(); move = solver.nextMove()) {
            steps.addAll(move);
            if (question.isMarked(steps.get(steps.size() - 1).placed().orElseThrow())) {
                neededForLast(question, steps).stream().mapToObj(steps::get).forEach(path::add);
                return true;
            }
        }
        return false;
    }

    /** A step needs, for each candidate whose absence it relies on, the first step that ruled that candidate out. */
    private static BitSet neededForLast(Question question, List<Step> steps) {
        List<Candidate> candidates = new Deductions(question.givens(), List.of()).candidates();
        BitSet needed = new BitSet();
        needed.set(steps.size() - 1);
        for (int later = steps.size() - 1; later > 0; later = needed.previousSetBit(later - 1)) {
            for (Candidate candidate : candidates) {
                if (steps.get(later).looksAt(candidate)) {
                    int earlier = 0;
                    while (earlier < later && !rulesOut(steps.get(earlier), candidate)) {
                        earlier++;
                    }
                    needed.set(earlier);
                }
            }
        }
        return needed;
    }

    private static boolean rulesOut(Step step, Candidate candidate) {
        return step.removed().contains(candidate)
                || step.placed().filter(candidate::clashesWith).isPresent();
    }
}
