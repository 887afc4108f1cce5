package io.quasigrid.engine.hint;

import io.quasigrid.engine.hint.Hint.Stage;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the hint for one use of one technique. A step that only eliminates candidates writes its result into the
 * notes. The next hint starts from those notes, so it does not explain the step again.
 */
final class OneStepHint {
    /** With one frame for where to look and one for the move, a hint then has at most nine. */
    private static final int MAX_REASON_FRAMES = 7;

    private OneStepHint() {}

    /** @param allowed whether a candidate is still possible before the step; a cell without notes gets those that are */
    static Hint of(Position position, Deduction step, Predicate<Candidate> allowed) {
        if (step.placed().isPresent()) {
            return shortened(DeductionHint.of(position, List.of(step)));
        }
        List<Frame> frames = step.explain(position.filled());
        Frame conclusion = frames.get(frames.size() - 1);
        Frame crossOut = Frame.of(
                Message.of("hint.crossOut").with("count", step.removed().size()), conclusion.highlight());
        // The conclusion is kept for the last stage, unless it is all that the step has to say.
        boolean hasPremises = frames.size() > 1;
        List<Frame> why = atMost(MAX_REASON_FRAMES, hasPremises ? frames.subList(0, frames.size() - 1) : frames);
        Frame move = hasPremises ? joined(conclusion, crossOut) : crossOut;
        return Hint.deducing(
                List.of(step),
                Stage.of(step.nudge(position.filled())),
                new Stage(why.get(0), why),
                new Stage(move, Stream.concat(why.stream(), Stream.of(move)).toList()),
                notesWithout(position, step.removed(), allowed));
    }

    /** The same hint, with its reasoning told in few enough frames. A headline of its own counts as one of them. */
    static Hint shortened(Hint hint) {
        Stage why = hint.why();
        boolean opensWithHeadline = why.headline().equals(why.frames().get(0));
        List<Frame> frames = atMost(opensWithHeadline ? MAX_REASON_FRAMES : MAX_REASON_FRAMES - 1, why.frames());
        return new Hint(
                hint.type(),
                hint.techniques(),
                hint.where(),
                new Stage(opensWithHeadline ? frames.get(0) : why.headline(), frames),
                hint.move(),
                hint.edits(),
                hint.used());
    }

    /** Joins neighbouring frames in pairs, from the start, until few enough remain. */
    private static List<Frame> atMost(int most, List<Frame> frames) {
        List<Frame> left = new ArrayList<>(frames);
        for (int pair = 0; left.size() > most; pair++) {
            int at = pair % most;
            Frame second = left.remove(at + 1);
            left.set(at, joined(left.get(at), second));
        }
        return List.copyOf(left);
    }

    /** The later frame's highlight serves for both, because an explanation adds to its marks as it goes. */
    private static Frame joined(Frame first, Frame second) {
        return Frame.of(
                Stream.concat(first.sentences().stream(), second.sentences().stream())
                        .toList(),
                second.highlight());
    }

    private static List<Hint.Edit> notesWithout(
            Position position, List<Candidate> removed, Predicate<Candidate> allowed) {
        int order = position.order();
        List<Hint.Edit> edits = new ArrayList<>();
        for (int cell : removed.stream()
                .map(gone -> gone.cell(order))
                .distinct()
                .sorted()
                .toList()) {
            Predicate<Integer> stays = symbol -> !removed.contains(Candidate.inCell(cell, order, symbol));
            List<Integer> notes =
                    position.notes().get(cell).stream().filter(stays).toList();
            // Empty notes rule nothing out, so they could not record the elimination.
            if (notes.isEmpty()) {
                notes = IntStream.rangeClosed(1, order)
                        .filter(symbol -> allowed.test(Candidate.inCell(cell, order, symbol)))
                        .boxed()
                        .filter(stays)
                        .toList();
            }
            edits.add(new Hint.Pencil(cell / order, cell % order, notes));
        }
        return edits;
    }
}
