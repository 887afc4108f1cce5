package io.quasigrid.engine.hint;

import static io.quasigrid.engine.logic.Phrases.cell;
import static io.quasigrid.engine.logic.Phrases.symbol;

import io.quasigrid.engine.hint.Hint.Stage;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.Highlight.MarkRole;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Builds the hint for a run of eliminations and the placement that they lead to. */
final class DeductionHint {
    private DeductionHint() {}

    static Hint of(Position position, List<? extends Deduction> steps) {
        Square board = position.filled();
        Deduction last = steps.get(steps.size() - 1);
        Candidate move = last.placed().orElseThrow();
        List<Frame> working = new ArrayList<>();
        List<Candidate> crossedOut = new ArrayList<>();
        for (Deduction step : steps.subList(0, steps.size() - 1)) {
            // A player who keeps no notes needs to go on seeing what earlier steps crossed out.
            int first = working.size();
            step.explain(board).forEach(frame -> working.add(over(crossedOut, frame)));
            if (steps.size() > 2) {
                working.set(first, titled(step.technique(), working.get(first)));
            }
            crossedOut.addAll(step.removed());
        }
        List<Frame> why = joined(working, last.prompt(board));
        return Hint.deducing(
                steps,
                Stage.of(steps.get(0).nudge(board)),
                new Stage(why.get(0), why),
                new Stage(put(move), joined(working, last.explain(board))),
                edits(position, crossedOut, move));
    }

    /** "Put 5 in row 3, column 2." */
    static Frame put(Candidate move, Message... remarks) {
        Message put = Message.of("hint.put").with("symbol", symbol(move)).with("cell", cell(move));
        return Frame.of(
                Stream.concat(Stream.of(put), Stream.of(remarks)).toList(),
                Highlight.NOTHING.withCells(List.of(move), CellRole.TARGET).withMarks(List.of(move), MarkRole.PLACE));
    }

    private static Frame titled(NamedTechnique technique, Frame frame) {
        List<Message> sentences = new ArrayList<>(frame.sentences());
        sentences.set(
                0,
                Message.of("hint.titled")
                        .with("technique", technique.titleMessage())
                        .with("sentence", sentences.get(0)));
        return Frame.of(sentences, frame.highlight());
    }

    private static Frame over(List<Candidate> crossedOut, Frame frame) {
        return frame.withHighlight(frame.highlight().withMarks(crossedOut, MarkRole.REMOVE));
    }

    private static List<Frame> joined(List<Frame> first, List<Frame> second) {
        List<Frame> frames = new ArrayList<>(first);
        frames.addAll(second);
        return frames;
    }

    /** The move, and the eliminations too wherever the player keeps notes. */
    private static List<Hint.Edit> edits(Position position, List<Candidate> crossedOut, Candidate move) {
        int order = position.order();
        Map<Integer, List<Integer>> notes = new TreeMap<>();
        for (Candidate gone : crossedOut) {
            int cell = gone.cell(order);
            if (cell != move.cell(order) && position.notes().get(cell).contains(gone.symbol())) {
                notes.computeIfAbsent(
                                cell, key -> new ArrayList<>(position.notes().get(key)))
                        .removeIf(symbol -> symbol == gone.symbol());
            }
        }
        List<Hint.Edit> edits = new ArrayList<>(List.of(Hint.Write.of(move)));
        notes.forEach((cell, left) -> edits.add(new Hint.Pencil(cell / order, cell % order, left)));
        return edits;
    }
}
