package io.quasigrid.engine.logic;

import static io.quasigrid.engine.logic.Wording.all;
import static io.quasigrid.engine.logic.Wording.capitalized;
import static io.quasigrid.engine.logic.Wording.cell;
import static io.quasigrid.engine.logic.Wording.house;
import static io.quasigrid.engine.logic.Wording.symbol;

import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.Highlight.MarkRole;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A line with one candidate left. */
final class SingleStep extends Step {
    private final Axis along;
    private final Candidate move;

    /** Why the line's other candidates are gone: symbols on the board that clash with some, and the rest. */
    private record Rivals(List<Candidate> blockers, List<Candidate> crossedOut) {}

    SingleStep(Axis along, Candidate move) {
        this.along = along;
        this.move = move;
    }

    @Override
    public Technique technique() {
        return along == Axis.SYMBOL ? Technique.NAKED_SINGLE : Technique.HIDDEN_SINGLE;
    }

    @Override
    public Optional<Candidate> placed() {
        return Optional.of(move);
    }

    @Override
    List<Line> premises() {
        return List.of(Line.through(move, along));
    }

    @Override
    public Frame nudge(Square board) {
        Line house = houseOn(board);
        String clue;
        if (along != Axis.SYMBOL) {
            clue = "One of its missing symbols has only one place left.";
        } else if (holesAlong(house, board) == 1) {
            clue = "It is nearly full.";
        } else {
            clue = "One of its empty cells has only one symbol left.";
        }
        return new Frame("Look at " + house(house) + ". " + clue, Highlight.NOTHING.withLine(house));
    }

    @Override
    public List<Frame> prompt(Square board) {
        Rivals rivals = rivalsOn(board);
        Line house = houseOn(board);
        String text;
        if (along != Axis.SYMBOL) {
            text = needs(house) + " " + capitalized(obstacles(rivals)) + " only one cell is left for it.";
        } else if (holesAlong(house, board) == 1) {
            text = capitalized(house(house)) + " has one empty cell, and lacks one symbol. Which?";
        } else if (rivals.crossedOut().isEmpty()) {
            text = "Between them, " + crossing() + " hold every symbol but one. That one goes where they cross.";
        } else {
            text = "With " + all(along, rivals.crossedOut()) + " crossed out, only one symbol fits where " + crossing()
                    + " cross.";
        }
        return List.of(new Frame(text, evidence(board, rivals)));
    }

    @Override
    public List<Frame> explain(Square board) {
        Rivals rivals = rivalsOn(board);
        Line house = houseOn(board);
        String text;
        if (along != Axis.SYMBOL) {
            text = needs(house) + " " + capitalized(obstacles(rivals)) + " it must go in "
                    + Wording.one(along, move.on(along)) + ".";
        } else if (holesAlong(house, board) == 1) {
            text = capitalized(house(house)) + " lacks only its " + symbol(move) + ", so that goes in " + cell(move)
                    + ".";
        } else if (rivals.crossedOut().isEmpty()) {
            text = "Between them, " + crossing() + " hold every symbol but " + symbol(move) + ", so " + symbol(move)
                    + " goes where they cross.";
        } else {
            text = "With " + all(along, rivals.crossedOut()) + " crossed out, " + cell(move) + " can only be "
                    + symbol(move) + ".";
        }
        Highlight shown = evidence(board, rivals)
                .withCells(List.of(move), CellRole.TARGET)
                .withMarks(List.of(move), MarkRole.PLACE);
        return List.of(new Frame(text, shown));
    }

    private String crossing() {
        return "row " + (move.row() + 1) + " and column " + (move.col() + 1);
    }

    private String needs(Line house) {
        return capitalized(house(house)) + " still needs its " + symbol(move) + ".";
    }

    /** "columns 2 and 4 already have one, and it is crossed out in column 6, so" */
    private String obstacles(Rivals rivals) {
        List<String> clauses = new ArrayList<>();
        if (!rivals.blockers().isEmpty()) {
            clauses.add(all(along, rivals.blockers())
                    + (rivals.blockers().size() > 1 ? " already have one" : " already has one"));
        }
        if (!rivals.crossedOut().isEmpty()) {
            clauses.add("it is crossed out in " + all(along, rivals.crossedOut()));
        }
        return (clauses.isEmpty() ? "its other cells are full" : String.join(", and ", clauses)) + ", so";
    }

    private Highlight evidence(Square board, Rivals rivals) {
        Highlight shown = Highlight.NOTHING.withLine(houseOn(board));
        if (along == Axis.SYMBOL) {
            shown = shown.withCells(List.of(move), CellRole.FOCUS);
            if (holesAlong(houseOn(board), board) == 1) {
                return shown;
            }
            shown = shown.withRow(move.row()).withCol(move.col());
        }
        return shown.withCells(rivals.blockers(), CellRole.REASON).withMarks(rivals.crossedOut(), MarkRole.REMOVE);
    }

    /** The row or column to look along: for a naked single, the fuller of the two. */
    private Line houseOn(Square board) {
        if (along != Axis.SYMBOL) {
            return Line.through(move, along);
        }
        Line row = Line.through(move, Axis.COL);
        Line col = Line.through(move, Axis.ROW);
        return holesAlong(row, board) <= holesAlong(col, board) ? row : col;
    }

    private static long holesAlong(Line house, Square board) {
        return IntStream.range(0, board.order())
                .filter(position -> board.isBlank(house.at(position).cell(board.order())))
                .count();
    }

    private Rivals rivalsOn(Square board) {
        Rivals rivals = new Rivals(new ArrayList<>(), new ArrayList<>());
        Line line = Line.through(move, along);
        for (int position = 0; position < board.order(); position++) {
            Candidate rival = line.at(position);
            if (!rival.equals(move) && board.isBlank(rival.cell(board.order()))) {
                rival.blockerOn(board)
                        .ifPresentOrElse(
                                rivals.blockers()::add,
                                () -> rivals.crossedOut().add(rival));
            }
        }
        return rivals;
    }
}
