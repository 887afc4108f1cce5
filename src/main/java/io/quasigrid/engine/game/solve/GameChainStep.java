package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.Clue;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.game.Reason;
import io.quasigrid.engine.game.Region;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Highlight.Arrow;
import io.quasigrid.engine.logic.Highlight.ArrowRole;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.Highlight.MarkRole;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Phrases;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A supposition, what the singles and clues make of it, and the contradiction in which that ends. */
final class GameChainStep implements Deduction {
    /** A candidate that is lost on the way, and the earlier inference that cost it. */
    record Loss(Candidate cause, Candidate lost) {}

    /**
     * One inference, or the contradiction.
     *
     * @param region the house or clue that forces it, or null if the cell's own candidates do
     * @param regionSymbols the symbols of the region that it reads
     * @param symbols what the cell is left with; 0 for the contradiction
     */
    record Link(@Nullable Region region, int regionSymbols, int cell, int symbols, List<Loss> losses) {}

    private final Board before;
    private final int order;
    private final Candidate supposed;

    /** The last is the contradiction. */
    private final List<Link> links;

    GameChainStep(Board before, Candidate supposed, List<Link> links) {
        this.before = before;
        order = before.order();
        this.supposed = supposed;
        this.links = links;
    }

    @Override
    public NamedTechnique technique() {
        return Technique.CHAIN;
    }

    @Override
    public List<Candidate> removed() {
        return List.of(supposed);
    }

    @Override
    public int links() {
        return links.size() - 1;
    }

    @Override
    public boolean looksAt(Candidate candidate) {
        return links.stream().anyMatch(link -> {
            Region region = link.region();
            return region == null
                    ? candidate.cell(order) == link.cell()
                    : Reason.reading(order, link.regionSymbols(), region.cells())
                            .test(candidate);
        });
    }

    @Override
    public Frame nudge(Square board) {
        return Frame.of(
                Message.of("hint.chain.look").with("cell", Phrases.cell(supposed)),
                Highlight.NOTHING.withCells(removed(), CellRole.FOCUS));
    }

    @Override
    public List<Frame> explain(Square board) {
        List<Frame> frames = new ArrayList<>();
        Highlight trail = Highlight.NOTHING.withMarks(removed(), MarkRole.ASSUME);
        frames.add(Frame.of(
                Message.of("hint.chain.suppose")
                        .with("cell", Phrases.cell(supposed))
                        .with("symbol", Phrases.symbol(supposed)),
                trail.withCells(removed(), CellRole.FOCUS)));
        for (Link link : links) {
            List<Candidate> left = Masks.candidates(before, link.symbols(), link.cell());
            List<Candidate> lost = link.losses().stream().map(Loss::lost).toList();
            trail = trail.withMarks(
                            lost.stream().filter(gone -> !left.contains(gone)).toList(), MarkRole.REMOVE)
                    .withMarks(left, MarkRole.ASSUME)
                    .withNextLink(arrows(link, frames.size(), left));
            Region region = link.region();
            Highlight shown = region == null ? trail : trail.over(region.area());
            frames.add(
                    link.symbols() == 0
                            ? Frame.of(contradiction(link), shown.withCells(lost, CellRole.WRONG))
                            : Frame.of(inference(link), shown.withCells(left, CellRole.FOCUS)));
        }
        frames.add(Frame.of(
                Message.of("hint.chain.conclusion")
                        .with("cell", Phrases.cell(supposed))
                        .with("symbol", Phrases.symbol(supposed)),
                Highlight.NOTHING.withCells(removed(), CellRole.FOCUS).withMarks(removed(), MarkRole.REMOVE)));
        return frames;
    }

    /** A clue reads many candidates at once, so only one arrow leads from each of its causes. */
    private static List<Arrow> arrows(Link link, int number, List<Candidate> left) {
        List<Arrow> arrows = new ArrayList<>();
        for (Loss loss : link.losses()) {
            if (link.region() instanceof Clue) {
                arrows.add(new Arrow(
                        number, loss.cause(), left.isEmpty() ? loss.lost() : left.get(0), ArrowRole.FORCE, false));
            } else {
                arrows.add(new Arrow(number, loss.cause(), loss.lost(), ArrowRole.REMOVE, false));
                left.forEach(move -> arrows.add(new Arrow(number, loss.lost(), move, ArrowRole.FORCE, false)));
            }
        }
        Set<List<Integer>> drawn = new HashSet<>();
        arrows.removeIf(arrow -> link.region() instanceof Clue
                && !drawn.add(List.of(arrow.from().row(), arrow.from().col())));
        arrows.removeIf(arrow -> arrow.from().equals(arrow.to()));
        return arrows;
    }

    private Message inference(Link link) {
        Region region = link.region();
        Message cell = Cells.name(link.cell(), order);
        if (region == null) {
            return Message.of("hint.chain.forcedSymbol")
                    .with("cell", cell)
                    .with("options", Masks.any(before.candidatesAt(link.cell())))
                    .with("symbol", Masks.any(link.symbols()));
        }
        return Message.of("hint.game.chain.forced")
                .with("by", region instanceof Clue ? "clue" : "house")
                .with("region", region.name())
                .with("cell", cell)
                .with("symbols", Masks.any(link.symbols()));
    }

    private Message contradiction(Link link) {
        Region region = link.region();
        if (region == null) {
            return Message.of("hint.chain.noSymbol")
                    .with("cell", Cells.name(link.cell(), order))
                    .with("options", Masks.any(before.candidatesAt(link.cell())));
        }
        return region instanceof Clue
                ? Message.of("hint.game.chain.brokenClue").with("region", region.name())
                : Message.of("hint.game.chain.noPlace")
                        .with("region", region.name())
                        .with("symbol", Masks.any(link.regionSymbols()));
    }
}
