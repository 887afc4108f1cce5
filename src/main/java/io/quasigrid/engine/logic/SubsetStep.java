package io.quasigrid.engine.logic;

import static io.quasigrid.engine.logic.Wording.all;
import static io.quasigrid.engine.logic.Wording.any;
import static io.quasigrid.engine.logic.Wording.count;
import static io.quasigrid.engine.logic.Wording.noun;

import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.Highlight.MarkRole;
import io.quasigrid.engine.square.Square;
import java.util.List;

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

    @Override
    List<Line> premises() {
        return confined.stream()
                .map(candidate -> Line.through(candidate, view.places()))
                .distinct()
                .toList();
    }

    @Override
    public Frame nudge(Square board) {
        String clue;
        if (view.plane() == Axis.SYMBOL) {
            clue = "the " + plane() + "s. In " + size() + " " + noun(view.items()) + "s they fit only in the same "
                    + size() + " " + noun(view.places()) + "s.";
        } else if (view.places() == Axis.SYMBOL) {
            clue = plane() + ". " + Wording.capitalized(size()) + " of its empty cells have only " + size()
                    + " symbols between them.";
        } else {
            clue = plane() + ". " + Wording.capitalized(size()) + " of its missing symbols fit only in the same "
                    + size() + " cells.";
        }
        return new Frame("Look at " + clue, area());
    }

    @Override
    public List<Frame> explain(Square board) {
        String items = all(view.items(), confined);
        String places = all(view.places(), confined);
        String anyPlace = any(view.places(), confined);
        String premise;
        String conclusion;
        if (view.plane() == Axis.SYMBOL) {
            premise = "In " + items + ", the " + plane() + " fits only in " + places + ".";
            conclusion = "Those " + size() + " " + noun(view.items()) + "s use up the " + plane() + "s of " + places
                    + ", so no other " + noun(view.items()) + " can have its " + plane() + " there.";
        } else if (view.places() == Axis.SYMBOL) {
            premise = "In " + plane() + ", the cells in " + items + " can only be " + anyPlace + ".";
            conclusion = "Those " + size() + " cells use up those " + size() + " symbols, so no other cell of "
                    + plane() + " can be " + anyPlace + ".";
        } else {
            premise = "In " + plane() + ", the symbols " + items + " fit only in " + places + ".";
            conclusion = "They fill those " + size() + " cells, so no other symbol can go there.";
        }
        Highlight pattern = area().withCells(confined, CellRole.REASON).withMarks(confined, MarkRole.REASON);
        return List.of(
                new Frame(premise, pattern),
                new Frame(conclusion, pattern.withCells(removed, CellRole.FOCUS).withMarks(removed, MarkRole.REMOVE)));
    }

    private String plane() {
        return Wording.one(view.plane(), confined.get(0).on(view.plane()));
    }

    private String size() {
        return count(premises().size());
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
