package io.quasigrid.engine.logic;

import static io.quasigrid.engine.logic.Phrases.all;
import static io.quasigrid.engine.logic.Phrases.any;
import static io.quasigrid.engine.logic.Phrases.inWords;
import static io.quasigrid.engine.logic.Phrases.one;

import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.Highlight.MarkRole;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.stream.IntStream;

/** A naked or hidden subset, or a fish: k items that are confined to k places, which no other item can then take. */
final class SubsetStep extends Step {
    private final Technique technique;
    private final SubsetView view;
    private final List<Candidate> confined;
    private final List<Candidate> removed;

    SubsetStep(Technique technique, SubsetView view, List<Candidate> confined, List<Candidate> removed) {
        this.technique = technique;
        this.view = view;
        this.confined = List.copyOf(confined);
        this.removed = List.copyOf(removed);
    }

    @Override
    public Technique technique() {
        return technique;
    }

    @Override
    public List<Candidate> removed() {
        return removed;
    }

    /** The same pattern, with every candidate that it eliminates from that board. */
    SubsetStep on(CandidateGrid board) {
        List<Integer> items =
                confined.stream().map(candidate -> candidate.on(view.items())).toList();
        List<Candidate> all = confined.stream()
                .map(candidate -> Line.through(candidate, view.items()))
                .distinct()
                .flatMap(place -> IntStream.range(0, board.order()).mapToObj(place::at))
                .filter(rival -> !items.contains(rival.on(view.items())) && board.has(CandidateGrid.pack(rival)))
                .toList();
        return new SubsetStep(technique, view, confined, all);
    }

    @Override
    List<Line> premises() {
        return confined.stream()
                .map(candidate -> Line.through(candidate, view.places()))
                .distinct()
                .toList();
    }

    @Override
    public Frame nudge(Square board) {
        Message clue;
        if (view.plane() == Axis.SYMBOL) {
            clue = Message.of("hint.fish.look")
                    .with("base", base())
                    .with("symbol", plane())
                    .with("size", size());
        } else if (view.places() == Axis.SYMBOL) {
            clue = Message.of("hint.nakedSet.look")
                    .with("line", plane())
                    .with("count", premises().size())
                    .with("size", size());
        } else {
            clue = Message.of("hint.hiddenSet.look")
                    .with("line", plane())
                    .with("count", premises().size())
                    .with("size", size());
        }
        return Frame.of(clue, area());
    }

    @Override
    public List<Frame> explain(Square board) {
        Message items = all(view.items(), confined);
        Message places = all(view.places(), confined);
        Message premise;
        Message conclusion;
        if (view.plane() == Axis.SYMBOL) {
            premise = Message.of("hint.fish.premise")
                    .with("lines", items)
                    .with("symbol", plane())
                    .with("places", places);
            conclusion = Message.of("hint.fish.conclusion")
                    .with("base", base())
                    .with("size", size())
                    .with("symbol", plane())
                    .with("places", places);
        } else if (view.places() == Axis.SYMBOL) {
            Message symbols = any(view.places(), confined);
            premise = Message.of("hint.nakedSet.premise")
                    .with("line", plane())
                    .with("places", items)
                    .with("symbols", symbols);
            conclusion = Message.of("hint.nakedSet.conclusion")
                    .with("size", size())
                    .with("line", plane())
                    .with("symbols", symbols);
        } else {
            premise = Message.of("hint.hiddenSet.premise")
                    .with("line", plane())
                    .with("symbols", items)
                    .with("places", places);
            conclusion = Message.of("hint.hiddenSet.conclusion").with("size", size());
        }
        Highlight pattern = area().withCells(confined, CellRole.REASON).withMarks(confined, MarkRole.REASON);
        return List.of(
                Frame.of(premise, pattern),
                Frame.of(conclusion, pattern.withCells(removed, CellRole.FOCUS).withMarks(removed, MarkRole.REMOVE)));
    }

    private Message plane() {
        return one(view.plane(), confined.get(0).on(view.plane()));
    }

    private Message size() {
        return inWords(premises().size());
    }

    /** Whether a fish lies in rows or in columns. */
    private String base() {
        return view.items() == Axis.ROW ? "rows" : "columns";
    }

    /** The subset's row or column, or the rows or columns that a fish lies in. */
    private Highlight area() {
        Axis axis = view.plane() == Axis.SYMBOL ? view.items() : view.plane();
        Highlight area = Highlight.NOTHING;
        for (Candidate candidate : confined) {
            area = area.withPlane(axis, candidate.on(axis));
        }
        return area;
    }
}
