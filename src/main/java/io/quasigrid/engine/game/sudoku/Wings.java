package io.quasigrid.engine.game.sudoku;

import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.Findings;
import io.quasigrid.engine.game.Houses;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.game.Reason;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.text.Message;
import java.util.List;

/**
 * Finds Y-wings and XYZ-wings. A pivot sees two pincers, which hold {x, z} and {y, z}. The pivot holds {x, y}, or
 * {x, y, z} in an XYZ-wing. Whatever it is, one of the three is z, so no cell that sees all their z's can be z.
 */
final class Wings {
    private Wings() {}

    /** @param pivotSize 2 for a Y-wing, and 3 for an XYZ-wing */
    static void search(Board board, Findings findings, int pivotSize) {
        for (int pivot = 0; pivot < board.cellCount(); pivot++) {
            if (Integer.bitCount(board.openAt(pivot)) == pivotSize) {
                int[] peers = board.houses().peersOf(pivot);
                for (int one = 0; one < peers.length; one++) {
                    if (Integer.bitCount(board.openAt(peers[one])) == 2) {
                        for (int other = one + 1; other < peers.length; other++) {
                            tryWing(board, findings, pivot, peers[one], peers[other]);
                        }
                    }
                }
            }
        }
    }

    private static void tryWing(Board board, Findings findings, int pivot, int one, int other) {
        int first = board.openAt(one);
        int second = board.openAt(other);
        int common = first & second;
        int options = board.openAt(pivot);
        if (Integer.bitCount(first) != 2
                || Integer.bitCount(second) != 2
                || !Masks.isSingle(common)
                || (options & ~common) != (first ^ second)) {
            return;
        }
        Houses houses = board.houses();
        boolean pivotToo = (options & common) != 0;
        for (int cell : houses.peersOf(one)) {
            if (cell != pivot && houses.sees(cell, other) && (!pivotToo || houses.sees(cell, pivot))) {
                findings.remove(cell, common);
            }
        }
        if (findings.needReason()) {
            int order = board.order();
            findings.explain(0, () -> {
                Highlight area = Cells.marked(Highlight.NOTHING, Highlight.CellRole.FOCUS, order, pivot);
                return new Reason(
                        Message.of("sudoku.wing.look").with("cell", Cells.name(pivot, order)),
                        area,
                        List.of(
                                Message.of("hint.chain.onlySymbol")
                                        .with("cell", Cells.name(pivot, order))
                                        .with("symbol", Masks.any(options)),
                                pincer(order, one, first, common),
                                pincer(order, other, second, common),
                                Message.of("sudoku.wing.why")
                                        .with("count", pivotToo ? 3 : 2)
                                        .with("symbol", Masks.any(common))),
                        Cells.marked(
                                Reason.showing(area, Masks.candidates(board, Masks.ALL, pivot, one, other)),
                                Highlight.CellRole.FOCUS,
                                order,
                                pivot),
                        Reason.reading(order, Masks.ALL, pivot, one, other));
            });
        }
    }

    private static Message pincer(int order, int cell, int options, int common) {
        return Message.of("sudoku.wing.pincer")
                .with("supposed", Masks.any(options & ~common))
                .with("cell", Cells.name(cell, order))
                .with("symbol", Masks.any(common));
    }
}
