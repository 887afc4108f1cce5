package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.Finder;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.game.Reason;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight.MarkRole;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Phrases;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Eliminations that a {@link Finder} has found, with its reason.
 *
 * @param before the mask of each cell's candidates before the step
 */
record PatternStep(NamedTechnique technique, Reason reason, List<Candidate> removed, List<Integer> before)
        implements Deduction {
    /** With eliminations in more cells than this, the words point to the marks and do not list them. */
    private static final int MOST_CELLS_NAMED = 2;

    @Override
    public Frame nudge(Square board) {
        return Frame.of(reason.look(), reason.area());
    }

    @Override
    public List<Frame> explain(Square board) {
        Map<Integer, Integer> lostByCell = new TreeMap<>();
        removed.forEach(gone ->
                lostByCell.merge(gone.cell(board.order()), Masks.of(gone.symbol()), (one, other) -> one | other));
        List<Message> sentences = new ArrayList<>(reason.argument());
        if (lostByCell.size() > MOST_CELLS_NAMED) {
            sentences.add(Message.of("hint.game.crossOut").with("symbols", Phrases.allSymbols(removed)));
        } else {
            lostByCell.forEach((cell, lost) -> {
                // The shorter list is named: what the cell loses, or what it keeps.
                int kept = before.get(cell) & ~lost;
                boolean fewerKept = kept != 0 && Integer.bitCount(kept) < Integer.bitCount(lost);
                sentences.add(Message.of("hint.game.outcome")
                        .with("count", sentences.size() - reason.argument().size() + 1)
                        .with("cell", Cells.name(cell, board.order()))
                        .with("named", fewerKept ? "kept" : "lost")
                        .with("symbols", Masks.any(fewerKept ? kept : lost)));
            });
        }
        return List.of(Frame.of(sentences, reason.pattern().withMarks(removed, MarkRole.REMOVE)));
    }

    @Override
    public boolean looksAt(Candidate candidate) {
        return reason.restsOn().test(candidate);
    }
}
