package io.quasigrid.engine.hint;

import static io.quasigrid.engine.logic.Phrases.cell;
import static io.quasigrid.engine.logic.Phrases.inWords;
import static io.quasigrid.engine.logic.Phrases.rows;
import static io.quasigrid.engine.logic.Phrases.symbol;

import io.quasigrid.engine.game.Clue;
import io.quasigrid.engine.game.Region;
import io.quasigrid.engine.hint.Hint.Stage;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Builds the hint for entries that must be erased: where they are, and why. */
final class MistakeHint {
    /** A hint names at most this many reasons or rows, to stay short. */
    private static final int MOST_NAMED = 3;

    private final List<Candidate> mistakes;
    private final Position position;
    private final Square rest;
    private final Highlight marked;

    /** A hint of one step erases every mistake too, but gives the reason for only the first. */
    private final boolean oneStep;

    private MistakeHint(Position position, List<Candidate> mistakes, boolean oneStep) {
        this.oneStep = oneStep;
        this.position = position;
        this.mistakes = mistakes;
        rest = position.without(mistakes);
        marked = Highlight.NOTHING.withCells(mistakes, CellRole.WRONG);
    }

    /** Entries that differ from a logic puzzle's solution. */
    static Hint wrong(Position position, List<Candidate> entries, boolean oneStep) {
        MistakeHint hint = new MistakeHint(position, entries, oneStep);
        int count = entries.size();
        Candidate first = entries.get(0);
        return hint.build(
                Message.of("hint.wrong.count").with("count", count).with("words", inWords(count)),
                List.of(
                        count == 1
                                ? Message.of("hint.wrong.one")
                                        .with("symbol", symbol(first))
                                        .with("cell", cell(first))
                                : Message.of("hint.wrong.many")
                                        .with("count", count)
                                        .with("words", inWords(count))),
                entry -> Message.of("hint.wrong.notInSolution")
                        .with("symbol", symbol(entry))
                        .with("cell", cell(entry)),
                count == position.written().size() ? List.of() : List.of(Message.of("hint.wrong.restRight")));
    }

    /** Entries without which an open puzzle can be finished again. */
    static Hint blocking(Position position, List<Candidate> entries, boolean irreducible, boolean oneStep) {
        MistakeHint hint = new MistakeHint(position, entries, oneStep);
        int count = entries.size();
        Candidate first = entries.get(0);
        Message verdict = count == 1
                ? Message.of("hint.blocking.one").with("symbol", symbol(first)).with("cell", cell(first))
                : Message.of("hint.blocking.many").with("count", count).with("words", inWords(count));
        return hint.build(
                Message.of("hint.blocking.stuck"),
                count > 1 && irreducible ? List.of(verdict, Message.of("hint.blocking.noneCanStay")) : List.of(verdict),
                entry -> irreducible
                        ? Message.of("hint.blocking.proven")
                                .with("symbol", symbol(entry))
                                .with("cell", cell(entry))
                        : Message.of("hint.blocking.suspected")
                                .with("symbol", symbol(entry))
                                .with("cell", cell(entry)),
                List.of(Message.of("hint.blocking.freed")));
    }

    private Hint build(
            Message problem,
            List<Message> verdict,
            Function<Candidate, Message> deepReason,
            List<Message> afterErasing) {
        Frame headline = Frame.of(verdict, marked);
        List<Frame> why = new ArrayList<>();
        if (mistakes.size() > 1) {
            why.add(headline);
        }
        mistakes.stream().limit(oneStep ? 1 : MOST_NAMED).forEach(entry -> why.addAll(reasons(entry, deepReason)));
        Candidate first = mistakes.get(0);
        Message order = mistakes.size() == 1
                ? Message.of("hint.mistake.eraseOne")
                        .with("symbol", symbol(first))
                        .with("cell", cell(first))
                : Message.of("hint.mistake.eraseMany")
                        .with("count", mistakes.size())
                        .with("words", inWords(mistakes.size()));
        Frame erase =
                Frame.of(Stream.concat(Stream.of(order), afterErasing.stream()).toList(), marked);
        List<Hint.Edit> edits = mistakes.stream()
                .<Hint.Edit>map(entry -> new Hint.Write(entry.row(), entry.col(), Square.BLANK))
                .toList();
        Hint hint = new Hint(
                Hint.Type.MISTAKE,
                List.of(),
                Stage.of(where(problem)),
                new Stage(headline, why),
                Stage.of(erase),
                edits);
        return oneStep ? OneStepHint.shortened(hint) : hint;
    }

    private Frame where(Message problem) {
        Highlight rows = Highlight.NOTHING;
        for (Candidate entry : mistakes) {
            rows = rows.withRow(entry.row());
        }
        Message look = rows.rows().size() <= MOST_NAMED
                ? Message.of("hint.mistake.look").with("rows", rows(mistakes))
                : Message.of("hint.mistake.lookAtMarked");
        return Frame.of(List.of(problem, look), rows);
    }

    /** The simplest reason that applies: a duplicate, a broken clue, a short chain, or else the result of the solver's search. */
    private List<Frame> reasons(Candidate entry, Function<Candidate, Message> deepReason) {
        Highlight own = Highlight.NOTHING.withCells(List.of(entry), CellRole.WRONG);
        Optional<Candidate> duplicate = entry.blockerOn(rest);
        if (duplicate.isPresent()) {
            boolean inRow = duplicate.get().row() == entry.row();
            return List.of(Frame.of(
                    inRow
                            ? Message.of("hint.mistake.duplicateInRow")
                                    .with("symbol", symbol(entry))
                                    .with("cell", cell(entry))
                                    .with("col", duplicate.get().col() + 1)
                            : Message.of("hint.mistake.duplicateInColumn")
                                    .with("symbol", symbol(entry))
                                    .with("cell", cell(entry))
                                    .with("row", duplicate.get().row() + 1),
                    (inRow ? own.withRow(entry.row()) : own.withCol(entry.col()))
                            .withCells(List.of(duplicate.get()), CellRole.REASON)));
        }
        Optional<Region> broken = position.clues().firstBroken(rest.with(entry.cell(rest.order()), entry.symbol()));
        if (broken.isPresent()) {
            return List.of(Frame.of(
                    Message.of("hint.mistake.breaksClue")
                            .with("symbol", symbol(entry))
                            .with("cell", cell(entry))
                            .with("kind", broken.get() instanceof Clue ? "clue" : "house")
                            .with("region", broken.get().name()),
                    own.over(broken.get().area())));
        }
        Optional<? extends Deduction> chain = position.solverOn(rest).refute(entry);
        if (chain.isEmpty()) {
            return List.of(Frame.of(deepReason.apply(entry), own));
        }
        List<Frame> frames = new ArrayList<>(chain.get().explain(rest));
        Message opening = mistakes.size() == 1
                ? Message.of("hint.mistake.deadEnd")
                        .with("symbol", symbol(entry))
                        .with("cell", cell(entry))
                : Message.of("hint.mistake.deadEndAmongOthers")
                        .with("symbol", symbol(entry))
                        .with("cell", cell(entry));
        frames.set(0, Frame.of(opening, marked.withCells(List.of(entry), CellRole.FOCUS)));
        frames.set(frames.size() - 1, frames.get(frames.size() - 1).withHighlight(own));
        return frames;
    }
}
