package io.quasigrid.engine.hint;

import static io.quasigrid.engine.logic.Phrases.anySymbol;
import static io.quasigrid.engine.logic.Phrases.cell;
import static io.quasigrid.engine.logic.Phrases.inWords;
import static io.quasigrid.engine.logic.Phrases.rows;
import static io.quasigrid.engine.logic.Phrases.symbol;

import io.quasigrid.engine.hint.Hint.Stage;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.Highlight.MarkRole;
import io.quasigrid.engine.logic.HumanSolver;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Builds the hint for a move taken from a completion, on a board where deduction finds none. */
final class SafeMoveHint {
    private SafeMoveHint() {}

    static Hint of(Square board, Square completion) {
        List<Candidate> options = narrowestChoice(board);
        Candidate move = chosen(options, completion);
        Frame where = Frame.of(
                Message.of("hint.safe.look")
                        .with("line", rows(options))
                        .with("count", options.size())
                        .with("words", inWords(options.size())),
                Highlight.NOTHING.withRow(move.row()));
        Frame why = Frame.of(
                Message.of("hint.safe.why").with("cell", cell(move)).with("symbols", anySymbol(options)),
                Highlight.NOTHING.withCells(options, CellRole.FOCUS).withMarks(options, MarkRole.REASON));
        Frame put = DeductionHint.put(move, Message.of("hint.safe.notForced"));
        return new Hint(
                Hint.Type.SAFE_MOVE,
                List.of(),
                Stage.of(where),
                Stage.of(why),
                Stage.of(put),
                List.of(Hint.Write.of(move)));
    }

    /** The options of the empty cell that has fewest, where a choice is most likely to lead to singles. */
    static List<Candidate> narrowestChoice(Square board) {
        HumanSolver solver = new HumanSolver(board);
        return IntStream.range(0, board.cellCount())
                .filter(board::isBlank)
                .mapToObj(cell -> IntStream.rangeClosed(1, board.order())
                        .mapToObj(symbol -> Candidate.inCell(cell, board.order(), symbol))
                        .filter(solver::allows)
                        .toList())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow(() -> new IllegalArgumentException("The board is full."));
    }

    static Candidate chosen(List<Candidate> options, Square completion) {
        Candidate any = options.get(0);
        return new Candidate(any.row(), any.col(), completion.at(any.row(), any.col()));
    }
}
