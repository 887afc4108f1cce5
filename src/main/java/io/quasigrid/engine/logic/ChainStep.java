package io.quasigrid.engine.logic;

import static io.quasigrid.engine.logic.Phrases.any;
import static io.quasigrid.engine.logic.Phrases.cell;
import static io.quasigrid.engine.logic.Phrases.house;
import static io.quasigrid.engine.logic.Phrases.one;
import static io.quasigrid.engine.logic.Phrases.symbol;

import io.quasigrid.engine.logic.Highlight.Arrow;
import io.quasigrid.engine.logic.Highlight.ArrowRole;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.Highlight.MarkRole;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An assumption, the singles that it forces, and the line that they leave empty. */
final class ChainStep extends Step {
    private final Candidate assumed;
    private final List<Link> links;
    private final Line deadEnd;
    private final List<Candidate> deadEndOptions;

    /** A move forced on a line, which had {@code options} before the assumption. */
    record Link(Line line, Candidate move, List<Candidate> options) {}

    ChainStep(Candidate assumed, List<Link> links, Line deadEnd, List<Candidate> deadEndOptions) {
        this.assumed = assumed;
        this.links = List.copyOf(links);
        this.deadEnd = deadEnd;
        this.deadEndOptions = List.copyOf(deadEndOptions);
    }

    @Override
    public Technique technique() {
        if (links.size() > 2) {
            return Technique.CHAIN;
        }
        return premises().stream().allMatch(line -> line.along() == Axis.SYMBOL)
                ? Technique.XY_WING
                : Technique.MIXED_WING;
    }

    @Override
    public List<Candidate> removed() {
        return List.of(assumed);
    }

    @Override
    public int links() {
        return links.size();
    }

    @Override
    List<Line> premises() {
        return Stream.concat(links.stream().map(Link::line), Stream.of(deadEnd)).toList();
    }

    @Override
    public Frame nudge(Square board) {
        return Frame.of(
                Message.of("hint.chain.look").with("cell", cell(assumed)),
                Highlight.NOTHING.withCells(removed(), CellRole.FOCUS));
    }

    @Override
    public List<Frame> explain(Square board) {
        List<Frame> frames = new ArrayList<>();
        Highlight trail = Highlight.NOTHING.withMarks(removed(), MarkRole.ASSUME);
        frames.add(Frame.of(
                Message.of("hint.chain.suppose").with("cell", cell(assumed)).with("symbol", symbol(assumed)),
                trail.withCells(removed(), CellRole.FOCUS)));
        for (int index = 0; index < links.size(); index++) {
            Link link = links.get(index);
            List<Candidate> move = List.of(link.move());
            trail = trail.withMarks(link.options(), MarkRole.REMOVE)
                    .withMarks(move, MarkRole.ASSUME)
                    .withNextLink(arrowsOf(link, index + 1));
            frames.add(Frame.of(forces(link), trail.withLine(link.line()).withCells(move, CellRole.FOCUS)));
        }
        trail = trail.withNextLink(deadEndOptions.stream()
                .map(option -> removal(option, links.size() + 1))
                .toList());
        frames.add(Frame.of(
                contradiction(),
                trail.withLine(deadEnd)
                        .withCells(deadEndOptions, CellRole.WRONG)
                        .withMarks(deadEndOptions, MarkRole.REMOVE)));
        frames.add(Frame.of(
                Message.of("hint.chain.conclusion").with("cell", cell(assumed)).with("symbol", symbol(assumed)),
                Highlight.NOTHING.withCells(removed(), CellRole.FOCUS).withMarks(removed(), MarkRole.REMOVE)));
        return frames;
    }

    private List<Arrow> arrowsOf(Link link, int number) {
        return link.options().stream()
                .filter(option -> !option.equals(link.move()))
                .flatMap(rival -> Stream.of(
                        removal(rival, number), new Arrow(number, rival, link.move(), ArrowRole.FORCE, false)))
                .toList();
    }

    /** The arrow from the first move that eliminates the candidate. The finder chose the same one, so all are used. */
    private Arrow removal(Candidate candidate, int number) {
        Candidate cause = Stream.concat(Stream.of(assumed), links.stream().map(Link::move))
                .filter(move -> Stream.of(Axis.values())
                        .anyMatch(axis -> Line.through(move, axis).contains(candidate)))
                .findFirst()
                .orElseThrow();
        return new Arrow(number, cause, candidate, ArrowRole.REMOVE, false);
    }

    private static Message forces(Link link) {
        Axis along = link.line().along();
        Candidate move = link.move();
        boolean only = link.options().size() == 1;
        if (along == Axis.SYMBOL) {
            return only
                    ? Message.of("hint.chain.onlySymbol")
                            .with("cell", cell(move))
                            .with("symbol", symbol(move))
                    : Message.of("hint.chain.forcedSymbol")
                            .with("cell", cell(move))
                            .with("options", any(along, link.options()))
                            .with("symbol", symbol(move));
        }
        Message place = one(along, move.on(along));
        return only
                ? Message.of("hint.chain.onlyPlace")
                        .with("symbol", symbol(move))
                        .with("line", house(link.line()))
                        .with("place", place)
                : Message.of("hint.chain.forcedPlace")
                        .with("symbol", symbol(move))
                        .with("line", house(link.line()))
                        .with("options", any(along, link.options()))
                        .with("place", place);
    }

    private Message contradiction() {
        Message options = any(deadEnd.along(), deadEndOptions);
        return deadEnd.along() == Axis.SYMBOL
                ? Message.of("hint.chain.noSymbol")
                        .with("cell", cell(deadEnd.at(0)))
                        .with("options", options)
                : Message.of("hint.chain.noPlace")
                        .with("symbol", symbol(deadEnd.at(0)))
                        .with("line", house(deadEnd))
                        .with("options", options);
    }
}
