package io.quasigrid.engine.hint;

import static io.quasigrid.engine.logic.Wording.capitalized;
import static io.quasigrid.engine.logic.Wording.cell;
import static io.quasigrid.engine.logic.Wording.count;
import static io.quasigrid.engine.logic.Wording.symbol;

import io.quasigrid.engine.hint.Hint.Stage;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.HumanSolver;
import io.quasigrid.engine.logic.Step;
import io.quasigrid.engine.logic.Wording;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Words entries that have to go: where they are, why, and erasing them. */
final class MistakeHint {
    /** More reasons, or rows, than this would be a wall of text. */
    private static final int MOST_NAMED = 3;

    private final List<Candidate> culprits;
    private final Square rest;
    private final Highlight marked;

    private MistakeHint(Position position, List<Candidate> culprits) {
        this.culprits = culprits;
        rest = position.without(culprits);
        marked = Highlight.NOTHING.withCells(culprits, CellRole.WRONG);
    }

    /** Entries that differ from a logic puzzle's solution. */
    static Hint wrong(Position position, List<Candidate> entries) {
        MistakeHint hint = new MistakeHint(position, entries);
        boolean one = entries.size() == 1;
        return hint.build(
                capitalized(count(entries.size())) + " of your entries " + (one ? "is" : "are") + " wrong.",
                hint.named() + (one ? " is wrong." : " are wrong."),
                " is not part of the puzzle's only solution, though no short chain shows it.",
                entries.size() == position.written().size() ? "" : " The rest of your entries are right.");
    }

    /** Entries without which an open puzzle can be finished again. */
    static Hint blocking(Position position, List<Candidate> entries, boolean irreducible) {
        MistakeHint hint = new MistakeHint(position, entries);
        String verdict = entries.size() == 1 ? " is in the way." : " are in the way.";
        if (entries.size() > 1 && irreducible) {
            verdict += " With the rest of your board as it is, not one of them can stay.";
        }
        return hint.build(
                "Your board can no longer be finished.",
                hint.named() + verdict,
                irreducible
                        ? " leads nowhere: the solver tried every way to fill the rest, and each one fails."
                        : " may be to blame: the solver found no way to finish with it in the time it had.",
                " Then your board can be finished again.");
    }

    private Hint build(String alarm, String verdict, String deepReason, String comfort) {
        Frame headline = new Frame(verdict, marked);
        List<Frame> why = new ArrayList<>();
        if (culprits.size() > 1) {
            why.add(headline);
        }
        culprits.stream().limit(MOST_NAMED).forEach(entry -> why.addAll(reasons(entry, deepReason)));
        String erased =
                culprits.size() == 1 ? entry(culprits.get(0)) : "the " + count(culprits.size()) + " marked entries";
        Frame erase = new Frame("Erase " + erased + "." + comfort, marked);
        List<Hint.Edit> edits = culprits.stream()
                .<Hint.Edit>map(entry -> new Hint.Write(entry.row(), entry.col(), Square.BLANK))
                .toList();
        return new Hint(
                Hint.Type.MISTAKE, List.of(), Stage.of(where(alarm)), new Stage(headline, why), Stage.of(erase), edits);
    }

    private Frame where(String alarm) {
        Highlight rows = Highlight.NOTHING;
        for (Candidate entry : culprits) {
            rows = rows.withRow(entry.row());
        }
        String place = rows.rows().size() <= MOST_NAMED ? Wording.rows(culprits) : "the marked rows";
        return new Frame(alarm + " Look at " + place + ".", rows);
    }

    /** The plainest reason there is: a duplicate, then a short chain, then the solver's word. */
    private List<Frame> reasons(Candidate entry, String deepReason) {
        Highlight own = Highlight.NOTHING.withCells(List.of(entry), CellRole.WRONG);
        Optional<Candidate> twin = entry.blockerOn(rest);
        if (twin.isPresent()) {
            boolean inRow = twin.get().row() == entry.row();
            return List.of(new Frame(
                    capitalized(entry(entry)) + " is a duplicate: that " + (inRow ? "row" : "column")
                            + " has another in "
                            + (inRow
                                    ? "column " + (twin.get().col() + 1)
                                    : "row " + (twin.get().row() + 1)) + ".",
                    (inRow ? own.withRow(entry.row()) : own.withCol(entry.col()))
                            .withCells(List.of(twin.get()), CellRole.REASON)));
        }
        Optional<Step> chain = new HumanSolver(rest).refute(entry);
        if (chain.isEmpty()) {
            return List.of(new Frame(capitalized(entry(entry)) + deepReason, own));
        }
        List<Frame> frames = new ArrayList<>(chain.get().explain(rest));
        String opening = culprits.size() == 1
                ? capitalized(entry(entry)) + " leads to a dead end. Suppose it stays."
                : "Treat the other marked cells as empty, and suppose " + entry(entry) + " stays.";
        frames.set(0, new Frame(opening, marked.withCells(List.of(entry), CellRole.FOCUS)));
        frames.set(frames.size() - 1, new Frame(frames.get(frames.size() - 1).marked(), own));
        return frames;
    }

    private String named() {
        return culprits.size() == 1
                ? capitalized(entry(culprits.get(0)))
                : "The " + count(culprits.size()) + " marked entries";
    }

    private static String entry(Candidate entry) {
        return "your " + symbol(entry) + " in " + cell(entry);
    }
}
