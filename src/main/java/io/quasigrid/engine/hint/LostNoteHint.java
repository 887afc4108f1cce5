package io.quasigrid.engine.hint;

import io.quasigrid.engine.hint.Hint.Stage;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.HumanSolver;
import io.quasigrid.engine.logic.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Builds the hint for notes that leave out a cell's true symbol. */
final class LostNoteHint {
    private LostNoteHint() {}

    static Hint of(Position position, List<Candidate> lost) {
        Candidate first = lost.get(0);
        List<Candidate> others = lost.subList(1, lost.size());
        Frame where = new Frame(
                "Your entries are right, but check your notes in " + Wording.rows(List.of(first))
                        + (others.isEmpty() ? "." : ", and elsewhere too."),
                Highlight.NOTHING.withRow(first.row()));
        Frame why = new Frame(
                (others.isEmpty()
                                ? "The notes in " + Wording.cell(first) + " leave out the symbol that belongs there."
                                : "The notes in the " + Wording.count(lost.size())
                                        + " marked cells leave out the symbols that belong there.")
                        + " Pencil in all that the row and column allow.",
                Highlight.NOTHING.withCells(lost, CellRole.WRONG));
        Frame put = DeductionHint.put(
                first,
                " Your notes had left it out."
                        + (others.isEmpty() ? "" : " The notes in the marked cells are refilled too."));
        Frame move = new Frame(put.marked(), put.highlight().withCells(others, CellRole.WRONG));

        HumanSolver board = new HumanSolver(position.filled().with(first.cell(position.order()), first.symbol()));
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
