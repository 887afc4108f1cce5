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

/** Builds the hint for entries that must be erased: where they are, and why. */
final class MistakeHint {
    /** A hint names at most this many reasons or rows, to stay short. */
    private static final int MOST_NAMED = 3;

    private final List<Candidate> mistakes;
    private final Square rest;
    private final Highlight marked;

    private MistakeHint(Position position, List<Candidate> mistakes) {
        this.mistakes = mistakes;
        rest = position.without(mistakes);
        marked = Highlight.NOTHING.withCells(mistakes, CellRole.WRONG);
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

    private Hint build(String problem, String verdict, String deepReason, String afterErasing) {
        Frame headline = new Frame(verdict, marked);
        List<Frame> why = new ArrayList<>();
        if (mistakes.size() > 1) {
            why.add(headline);
        }
        mistakes.stream().limit(MOST_NAMED).forEach(entry -> why.addAll(reasons(entry, deepReason)));
        String erased =
                mistakes.size() == 1 ? entry(mistakes.get(0)) : "the " + count(mistakes.size()) + " marked entries";
        Frame erase = new Frame("Erase " + erased + "." + afterErasing, marked);
        List<Hint.Edit> edits = mistakes.stream()
                .<Hint.Edit>map(entry -> new Hint.Write(entry.row(), entry.col(), Square.BLANK))
                .toList();
        return new Hint(
                Hint.Type.MISTAKE,
                List.of(),
                Stage.of(where(problem)),
                new Stage(headline, why),
                Stage.of(erase),
                edits);
    }

    private Frame where(String problem) {
        Highlight rows = Highlight.NOTHING;
        for (Candidate entry : mistakes) {
            rows = rows.withRow(entry.row());
        }
        String place = rows.rows().size() <= MOST_NAMED ? Wording.rows(mistakes) : "the marked rows";
        return new Frame(problem + " Look at " + place + ".", rows);
    }

    /** The simplest reason that applies: a duplicate, a short chain, or else the result of the solver's search. */
    private List<Frame> reasons(Candidate entry, String deepReason) {
        Highlight own = Highlight.NOTHING.withCells(List.of(entry), CellRole.WRONG);
        Optional<Candidate> duplicate = entry.blockerOn(rest);
        if (duplicate.isPresent()) {
            boolean inRow = duplicate.get().row() == entry.row();
            return List.of(new Frame(
                    capitalized(entry(entry)) + " is a duplicate: that " + (inRow ? "row" : "column")
                            + " has another in "
                            + (inRow
                                    ? "column " + (duplicate.get().col() + 1)
                                    : "row " + (duplicate.get().row() + 1)) + ".",
                    (inRow ? own.withRow(entry.row()) : own.withCol(entry.col()))
                            .withCells(List.of(duplicate.get()), CellRole.REASON)));
        }
        Optional<Step> chain = new HumanSolver(rest).refute(entry);
        if (chain.isEmpty()) {
            return List.of(new Frame(capitalized(entry(entry)) + deepReason, own));
        }
        List<Frame> frames = new ArrayList<>(chain.get().explain(rest));
        String opening = mistakes.size() == 1
                ? capitalized(entry(entry)) + " leads to a dead end. Suppose it stays."
                : "Treat the other marked cells as empty, and suppose " + entry(entry) + " stays.";
        frames.set(0, new Frame(opening, marked.withCells(List.of(entry), CellRole.FOCUS)));
        frames.set(frames.size() - 1, new Frame(frames.get(frames.size() - 1).marked(), own));
        return frames;
    }

    private String named() {
        return mistakes.size() == 1
                ? capitalized(entry(mistakes.get(0)))
                : "The " + count(mistakes.size()) + " marked entries";
    }

    private static String entry(Candidate entry) {
        return "your " + symbol(entry) + " in " + cell(entry);
    }
}
