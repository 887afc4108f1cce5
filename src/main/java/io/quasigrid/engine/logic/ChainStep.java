package io.quasigrid.engine.logic;

import static io.quasigrid.engine.logic.Wording.any;
import static io.quasigrid.engine.logic.Wording.cell;
import static io.quasigrid.engine.logic.Wording.subject;
import static io.quasigrid.engine.logic.Wording.symbol;

import io.quasigrid.engine.logic.Highlight.Arrow;
import io.quasigrid.engine.logic.Highlight.ArrowRole;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.Highlight.MarkRole;
import io.quasigrid.engine.square.Square;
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
        return new Frame(
                "Look at " + cell(assumed)
                        + ". Try each symbol that it could be: one of them soon leads to a dead end.",
                Highlight.NOTHING.withCells(removed(), CellRole.FOCUS));
    }

    @Override
    public List<Frame> explain(Square board) {
        List<Frame> frames = new ArrayList<>();
        Highlight trail = Highlight.NOTHING.withMarks(removed(), MarkRole.ASSUME);
        frames.add(new Frame(
                "Suppose " + cell(assumed) + " were " + symbol(assumed) + ".",
                trail.withCells(removed(), CellRole.FOCUS)));
        for (int index = 0; index < links.size(); index++) {
            Link link = links.get(index);
            List<Candidate> move = List.of(link.move());
            trail = trail.withMarks(link.options(), MarkRole.REMOVE)
                    .withMarks(move, MarkRole.ASSUME)
                    .withNextLink(arrowsOf(link, index + 1));
            frames.add(new Frame(forces(link), trail.withLine(link.line()).withCells(move, CellRole.FOCUS)));
        }
        trail = trail.withNextLink(deadEndOptions.stream()
                .map(option -> removal(option, links.size() + 1))
                .toList());
        frames.add(new Frame(
                "But then " + described(deadEnd, deadEndOptions)
                        + (deadEnd.along() == Axis.SYMBOL
                                ? " would have no symbol left."
                                : " would have nowhere to go."),
                trail.withLine(deadEnd)
                        .withCells(deadEndOptions, CellRole.WRONG)
                        .withMarks(deadEndOptions, MarkRole.REMOVE)));
        frames.add(new Frame(
                "So " + cell(assumed) + " cannot be " + symbol(assumed) + ".",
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

    private static String forces(Link link) {
        Axis along = link.line().along();
        String place = Wording.one(along, link.move().on(along));
        if (link.options().size() == 1) {
            return Wording.capitalized(subject(link.line()))
                    + (along == Axis.SYMBOL ? " can only be " : " fits only in ") + place + ".";
        }
        return "Then " + described(link.line(), link.options())
                + (along == Axis.SYMBOL ? " would have to be " : " would have to go in ") + place + ".";
    }

    /** "row 2, column 6, which can only be 5 or 7," */
    private static String described(Line line, List<Candidate> options) {
        return subject(line) + (line.along() == Axis.SYMBOL ? ", which can only be " : ", which fits only in ")
                + any(line.along(), options) + ",";
    }
}
