package io.quasigrid.engine.game.futoshiki;

import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.Findings;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.game.Reason;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Phrases;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Finds what runs of signs rule out. A run is a path of cells in which each is smaller than the next. Every cell of a
 * run must leave room for those above and below it, and a limit on one end passes along the run.
 */
final class Runs {
    private Runs() {}

    /** Uses the signs alone: in a run of three cells, the low end is at most the order less 2, and so on. */
    static void searchEnds(Board board, Findings findings) {
        int order = board.order();
        forEachRun(board, run -> {
            int last = run.length - 1;
            for (int index = 0; index <= last; index++) {
                findings.remove(run[index], Masks.upTo(index) | ~Masks.upTo(order - (last - index)));
            }
            if (findings.needReason()) {
                // A longer run rules out more, and is the first that a player looks at.
                findings.explain(
                        order - run.length,
                        () -> reason(
                                board,
                                run,
                                Message.of("futoshiki.run.why")
                                        .with("cells", Phrases.inWords(run.length))
                                        .with("most", Masks.any(Masks.of(order - last)))
                                        .with("least", Masks.any(Masks.of(run.length))),
                                List.of(),
                                candidate -> false));
            }
        });
    }

    /** Uses the highest candidate of a run's high end, or the lowest of its low end. */
    static void searchBounds(Board board, Findings findings) {
        forEachRun(board, run -> {
            passBound(board, findings, run, true);
            passBound(board, findings, run, false);
        });
    }

    private static void passBound(Board board, Findings findings, int[] run, boolean fromTop) {
        int last = run.length - 1;
        int end = run[fromTop ? last : 0];
        int bound = fromTop ? Masks.highest(board.candidatesAt(end)) : Masks.lowest(board.candidatesAt(end));
        for (int index = 0; index <= last; index++) {
            findings.remove(run[index], fromTop ? ~Masks.upTo(bound - (last - index)) : Masks.upTo(bound + index - 1));
        }
        if (findings.needReason()) {
            int order = board.order();
            boolean filled = board.symbolAt(end) != Square.BLANK;
            findings.explain(
                    run.length + (filled ? 0 : 2),
                    () -> reason(
                            board,
                            run,
                            Message.of("futoshiki.bounds.why")
                                    .with("cell", Cells.name(end, order))
                                    .with("limit", filled ? "exactly" : fromTop ? "most" : "least")
                                    .with("symbol", Masks.any(Masks.of(bound)))
                                    .with("count", last)
                                    .with("way", fromTop ? "down" : "up"),
                            List.of(Candidate.inCell(end, order, bound)),
                            Reason.reading(order, fromTop ? ~Masks.upTo(bound) : Masks.upTo(bound - 1), end)));
        }
    }

    private static Reason reason(
            Board board, int[] run, Message why, List<Candidate> limit, Predicate<Candidate> restsOn) {
        int order = board.order();
        Highlight area = Cells.area(order, run);
        return new Reason(
                Message.of("futoshiki.run.look")
                        .with("count", run.length - 1)
                        .with("low", Cells.name(run[0], order))
                        .with("high", Cells.name(run[run.length - 1], order)),
                area,
                List.of(why),
                area.withCells(limit, Highlight.CellRole.REASON)
                        .withMarks(
                                limit.stream()
                                        .filter(end -> board.openAt(end.cell(order)) != 0)
                                        .toList(),
                                Highlight.MarkRole.REASON),
                restsOn);
    }

    /** Visits every run of two or more cells, with its smallest cell first. */
    private static void forEachRun(Board board, Consumer<int[]> visitor) {
        List<Sign> signs = ((Signs) board.clues()).signs();
        Deque<int[]> runs = new ArrayDeque<>();
        signs.forEach(sign -> runs.add(sign.cells()));
        while (!runs.isEmpty()) {
            int[] run = runs.remove();
            visitor.accept(run);
            for (Sign sign : signs) {
                // The limit on length also ends a run that goes round in a circle.
                if (sign.smaller() == run[run.length - 1] && run.length < board.order()) {
                    int[] longer = Arrays.copyOf(run, run.length + 1);
                    longer[run.length] = sign.larger();
                    runs.add(longer);
                }
            }
        }
    }
}
