package io.quasigrid.engine.question;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Frame;
import java.util.List;

/**
 * One step of a path. Its frames speak of the givens together with what the earlier steps placed.
 *
 * @param candidate what it places, or else the first candidate that it rules out
 * @param frames exactly one if it places a symbol
 * @param removed the candidates that it rules out; empty if it places a symbol
 */
@Internal
public record QuestionStep(
        StepKind kind, Candidate candidate, boolean places, List<Frame> frames, List<Candidate> removed) {
    public QuestionStep {
        frames = List.copyOf(frames);
        removed = List.copyOf(removed);
    }

    static QuestionStep placing(StepKind kind, Candidate candidate, Frame frame) {
        return new QuestionStep(kind, candidate, true, List.of(frame), List.of());
    }

    static QuestionStep eliminating(List<Candidate> removed, List<Frame> frames) {
        return new QuestionStep(StepKind.ADVANCED, removed.get(0), false, frames, removed);
    }

    /** Whether this step leaves no room for another candidate, by naming it or by placing a symbol in its way. */
    boolean rulesOut(Candidate other) {
        return places ? candidate.clashesWith(other) : removed.contains(other);
    }
}
