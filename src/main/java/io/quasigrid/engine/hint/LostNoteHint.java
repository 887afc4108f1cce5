package io.quasigrid.engine.hint;

import static io.quasigrid.engine.logic.Phrases.cell;
import static io.quasigrid.engine.logic.Phrases.inWords;
import static io.quasigrid.engine.logic.Phrases.rows;
import static io.quasigrid.engine.logic.Phrases.symbol;

import io.quasigrid.engine.hint.Hint.Stage;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deducer;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Builds the hint for notes that leave out a cell's true symbol. */
final class LostNoteHint {
    private LostNoteHint() {}

    static Hint of(Position position, List<Candidate> lost) {
        Candidate first = lost.get(0);
        List<Candidate> others = lost.subList(1, lost.size());
        Frame where = Frame.of(
                Message.of("hint.notes.look").with("line", rows(List.of(first))).with("count", lost.size()),
                Highlight.NOTHING.withRow(first.row()));
        Frame why = Frame.of(
                others.isEmpty()
                        ? Message.of("hint.notes.whyOne").with("cell", cell(first))
                        : Message.of("hint.notes.whyMany")
                                .with("count", lost.size())
                                .with("words", inWords(lost.size())),
                Highlight.NOTHING.withCells(lost, CellRole.WRONG));
        Frame put = DeductionHint.put(first, Message.of("hint.notes.leftOut").with("count", lost.size()));
        Frame move = put.withHighlight(put.highlight().withCells(others, CellRole.WRONG));

        Deducer board = position.solverOn(position.filled().with(first.cell(position.order()), first.symbol()));
        List<Hint.Edit> edits = new ArrayList<>(List.of(Hint.Write.of(first)));
        for (Candidate cell : others) {
            List<Integer> allowed = IntStream.rangeClosed(1, position.order())
                    .filter(symbol -> board.allows(new Candidate(cell.row(), cell.col(), symbol)))
                    .boxed()
                    .toList();
            edits.add(new Hint.Pencil(cell.row(), cell.col(), allowed));
        }
        return new Hint(Hint.Type.MISTAKE, List.of(), Stage.of(where), Stage.of(why), Stage.of(move), edits);
    }
}
