package io.quasigrid.engine.logic;

import static io.quasigrid.engine.logic.Phrases.all;
import static io.quasigrid.engine.logic.Phrases.cell;
import static io.quasigrid.engine.logic.Phrases.house;
import static io.quasigrid.engine.logic.Phrases.one;
import static io.quasigrid.engine.logic.Phrases.symbol;

import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.Highlight.MarkRole;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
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
        Message clue;
        if (along != Axis.SYMBOL) {
            clue = Message.of("hint.single.look.hidden").with("line", house(house));
        } else if (holesAlong(house, board) == 1) {
            clue = Message.of("hint.single.look.nearlyFull").with("line", house(house));
        } else {
            clue = Message.of("hint.single.look.naked").with("line", house(house));
        }
        return Frame.of(clue, Highlight.NOTHING.withLine(house));
    }

    @Override
    public List<Frame> prompt(Square board) {
        Rivals rivals = rivalsOn(board);
        Line house = houseOn(board);
        List<Message> text;
        if (along != Axis.SYMBOL) {
            text = List.of(needs(house), Message.of("hint.single.ask.hidden").with("reason", obstacles(rivals)));
        } else if (holesAlong(house, board) == 1) {
            text = List.of(Message.of("hint.single.ask.nearlyFull").with("line", house(house)));
        } else if (rivals.crossedOut().isEmpty()) {
            text = List.of(Message.of("hint.single.ask.naked")
                    .with("row", move.row() + 1)
                    .with("col", move.col() + 1));
        } else {
            text = List.of(Message.of("hint.single.ask.crossedOut")
                    .with("symbols", all(along, rivals.crossedOut()))
                    .with("row", move.row() + 1)
                    .with("col", move.col() + 1));
        }
        return List.of(Frame.of(text, evidence(board, rivals)));
    }

    @Override
    public List<Frame> explain(Square board) {
        Rivals rivals = rivalsOn(board);
        Line house = houseOn(board);
        List<Message> text;
        if (along != Axis.SYMBOL) {
            text = List.of(
                    needs(house),
                    Message.of("hint.single.answer.hidden")
                            .with("reason", obstacles(rivals))
                            .with("place", one(along, move.on(along))));
        } else if (holesAlong(house, board) == 1) {
            text = List.of(Message.of("hint.single.answer.nearlyFull")
                    .with("line", house(house))
                    .with("symbol", symbol(move))
                    .with("cell", cell(move)));
        } else if (rivals.crossedOut().isEmpty()) {
            text = List.of(Message.of("hint.single.answer.naked")
                    .with("row", move.row() + 1)
                    .with("col", move.col() + 1)
                    .with("symbol", symbol(move)));
        } else {
            text = List.of(Message.of("hint.single.answer.crossedOut")
                    .with("symbols", all(along, rivals.crossedOut()))
                    .with("cell", cell(move))
                    .with("symbol", symbol(move)));
        }
        Highlight shown = evidence(board, rivals)
                .withCells(List.of(move), CellRole.TARGET)
                .withMarks(List.of(move), MarkRole.PLACE);
        return List.of(Frame.of(text, shown));
    }

    private Message needs(Line house) {
        return Message.of("hint.single.needs").with("line", house(house)).with("symbol", symbol(move));
    }

    /** Why the symbol fits in no other cell of the line. */
    private Message obstacles(Rivals rivals) {
        List<Candidate> blockers = rivals.blockers();
        if (blockers.isEmpty()) {
            return rivals.crossedOut().isEmpty()
                    ? Message.of("hint.single.reason.full")
                    : Message.of("hint.single.reason.crossedOut").with("crossed", all(along, rivals.crossedOut()));
        }
        return rivals.crossedOut().isEmpty()
                ? Message.of("hint.single.reason.taken")
                        .with("taken", all(along, blockers))
                        .with("count", blockers.size())
                : Message.of("hint.single.reason.both")
                        .with("taken", all(along, blockers))
                        .with("count", blockers.size())
                        .with("crossed", all(along, rivals.crossedOut()));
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
