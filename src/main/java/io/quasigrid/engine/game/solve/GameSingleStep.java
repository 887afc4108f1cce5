package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.House;
import io.quasigrid.engine.game.Houses;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.Highlight.MarkRole;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Phrases;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A cell with one symbol left, or a symbol with one place left in a house. */
final class GameSingleStep implements Deduction {
    private final Houses houses;
    private final int order;
    private final Candidate move;

    /** The house in which the symbol has one place, or for a naked single the fullest house of its cell. */
    private final House house;

    private final boolean naked;

    /** Why the move's rivals are gone: symbols on the board that see some, and the rest, which steps crossed out. */
    private record Rivals(List<Candidate> blockers, List<Candidate> crossedOut) {}

    private GameSingleStep(Board board, Candidate move, House house, boolean naked) {
        houses = board.houses();
        order = board.order();
        this.move = move;
        this.house = house;
        this.naked = naked;
    }

    /** The single that is easiest to see: the last cell of a house, or else the most visible in the fullest house. */
    static Optional<Deduction> easiestOn(Board board) {
        GameSingleStep best = null;
        double bestCost = Double.MAX_VALUE;
        double nakedVisibility = Visibility.ofNakedSingle(board.houses());
        for (House house : board.houses().all()) {
            int hidden = board.hiddenSinglesIn(house);
            int holes = board.holesIn(house);
            for (int cell : house.cells()) {
                int open = board.openAt(cell);
                double nakedCost = Masks.isSingle(open) ? (holes - 1) / nakedVisibility : Double.MAX_VALUE;
                double hiddenCost = (open & hidden) != 0 ? (holes - 1) / house.visibility(holes) : Double.MAX_VALUE;
                if (Math.min(nakedCost, hiddenCost) < bestCost) {
                    bestCost = Math.min(nakedCost, hiddenCost);
                    boolean naked = nakedCost <= hiddenCost;
                    Candidate move = Candidate.inCell(cell, board.order(), Masks.lowest(naked ? open : open & hidden));
                    best = new GameSingleStep(board, move, house, naked);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    @Override
    public NamedTechnique technique() {
        return naked ? Technique.NAKED_SINGLE : house.single();
    }

    @Override
    public Optional<Candidate> placed() {
        return Optional.of(move);
    }

    @Override
    public boolean looksAt(Candidate candidate) {
        return naked
                ? candidate.cell(order) == move.cell(order)
                : candidate.symbol() == move.symbol() && house.contains(candidate.cell(order));
    }

    @Override
    public Frame nudge(Square board) {
        return Frame.of(
                Message.of("hint.game.single.look")
                        .with("single", isLastCell(board) ? "last" : naked ? "naked" : "hidden")
                        .with("house", house.name()),
                house.area());
    }

    @Override
    public List<Frame> prompt(Square board) {
        Rivals rivals = rivalsOn(board);
        List<Message> text;
        if (isLastCell(board)) {
            text = List.of(Message.of("hint.single.ask.nearlyFull").with("line", house.name()));
        } else if (!naked) {
            text = List.of(needs(), Message.of("hint.single.ask.hidden").with("reason", obstacles(rivals)));
        } else {
            text = List.of(Message.of("hint.game.single.ask.naked").with("cell", Phrases.cell(move)));
        }
        return List.of(Frame.of(text, evidence(board, rivals)));
    }

    @Override
    public List<Frame> explain(Square board) {
        Rivals rivals = rivalsOn(board);
        Message cell = Phrases.cell(move);
        String symbol = Phrases.symbol(move);
        List<Message> text;
        if (isLastCell(board)) {
            text = List.of(Message.of("hint.single.answer.nearlyFull")
                    .with("line", house.name())
                    .with("symbol", symbol)
                    .with("cell", cell));
        } else if (!naked) {
            text = List.of(
                    needs(),
                    Message.of("hint.single.answer.hidden")
                            .with("reason", obstacles(rivals))
                            .with("place", cell));
        } else if (rivals.crossedOut().isEmpty()) {
            text = List.of(Message.of("hint.game.single.answer.naked")
                    .with(
                            "houses",
                            Listing.and(houses.of(move.cell(order)).stream()
                                    .map(House::name)
                                    .toList()))
                    .with("cell", cell)
                    .with("symbol", symbol));
        } else {
            text = List.of(Message.of("hint.single.answer.crossedOut")
                    .with("symbols", Phrases.allSymbols(rivals.crossedOut()))
                    .with("cell", cell)
                    .with("symbol", symbol));
        }
        return List.of(Frame.of(
                text,
                evidence(board, rivals)
                        .withCells(List.of(move), CellRole.TARGET)
                        .withMarks(List.of(move), MarkRole.PLACE)));
    }

    private Message needs() {
        return Message.of("hint.single.needs").with("line", house.name()).with("symbol", Phrases.symbol(move));
    }

    /** Why the symbol fits in no other cell of the house. */
    private Message obstacles(Rivals rivals) {
        return Message.of("hint.game.single.obstacles")
                .with(
                        "by",
                        rivals.crossedOut().isEmpty()
                                ? "symbols"
                                : rivals.blockers().isEmpty() ? "steps" : "both")
                .with("symbol", Phrases.symbol(move));
    }

    private Highlight evidence(Square board, Rivals rivals) {
        Highlight shown = house.area();
        if (naked && !isLastCell(board)) {
            for (House around : houses.of(move.cell(order))) {
                shown = shown.over(around.area());
            }
        }
        if (!isLastCell(board)) {
            shown = shown.withCells(rivals.blockers(), CellRole.REASON).withMarks(rivals.crossedOut(), MarkRole.REMOVE);
        }
        return naked ? shown.withCells(List.of(move), CellRole.FOCUS) : shown;
    }

    private boolean isLastCell(Square board) {
        return Arrays.stream(house.cells()).filter(board::isBlank).count() == 1;
    }

    private Rivals rivalsOn(Square board) {
        Rivals rivals = new Rivals(new ArrayList<>(), new ArrayList<>());
        for (int position = 0; position < order; position++) {
            Candidate rival = naked
                    ? new Candidate(move.row(), move.col(), position + 1)
                    : Candidate.inCell(house.cells()[position], order, move.symbol());
            if (!rival.equals(move) && board.isBlank(rival.cell(order))) {
                Arrays.stream(houses.peersOf(rival.cell(order)))
                        .filter(peer -> board.at(peer) == rival.symbol())
                        .mapToObj(peer -> Candidate.inCell(peer, order, rival.symbol()))
                        // One symbol that rules out several cells makes a simpler picture than several.
                        .max(Comparator.comparing(rivals.blockers()::contains))
                        .ifPresentOrElse(
                                rivals.blockers()::add,
                                () -> rivals.crossedOut().add(rival));
            }
        }
        return rivals;
    }
}
