package io.quasigrid.engine.game.sudoku;

import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.Findings;
import io.quasigrid.engine.game.House;
import io.quasigrid.engine.game.Houses;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.game.Reason;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.text.Message;
import java.util.List;

/**
 * Where a box and a line cross, a symbol that one of them can hold only in the shared cells must go there. The other
 * house then cannot hold it anywhere else. Players call the two directions pointing and claiming.
 */
final class LockedCandidates {
    private LockedCandidates() {}

    static void search(Board board, Findings findings) {
        Houses houses = board.houses();
        int order = board.order();
        for (int box = 2 * order; box < 3 * order; box++) {
            int[] cells = houses.all().get(box).cells();
            int first = cells[0];
            int last = cells[order - 1];
            for (int row = first / order; row <= last / order; row++) {
                searchCrossing(board, findings, box, row);
            }
            for (int col = first % order; col <= last % order; col++) {
                searchCrossing(board, findings, box, order + col);
            }
        }
    }

    private static void searchCrossing(Board board, Findings findings, int box, int line) {
        int shared = openIn(board, box, line, true);
        if (shared != 0) {
            int restOfBox = openIn(board, box, line, false);
            int restOfLine = openIn(board, line, box, false);
            eliminate(board, findings, box, line, shared & ~restOfBox & restOfLine);
            eliminate(board, findings, line, box, shared & ~restOfLine & restOfBox);
        }
    }

    /** The candidates of a house's cells that are inside another house, or outside it. */
    private static int openIn(Board board, int house, int other, boolean inside) {
        int symbols = 0;
        for (int cell : board.houses().all().get(house).cells()) {
            symbols |= board.houses().holds(other, cell) == inside ? board.openAt(cell) : 0;
        }
        return symbols;
    }

    private static void eliminate(Board board, Findings findings, int confining, int cleared, int symbols) {
        House source = board.houses().all().get(confining);
        House target = board.houses().all().get(cleared);
        for (int rest = symbols; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            for (int cell : target.cells()) {
                if (!board.houses().holds(confining, cell)) {
                    findings.remove(cell, bit);
                }
            }
            if (findings.needReason()) {
                // People scan boxes more readily than lines.
                findings.explain(confining > cleared ? 0 : 10, () -> {
                    Highlight both = source.area().over(target.area());
                    return new Reason(
                            Message.of("sudoku.locked.look")
                                    .with("symbol", Masks.any(bit))
                                    .with("house", source.name()),
                            source.area(),
                            List.of(Message.of("sudoku.locked.why")
                                    .with("symbol", Masks.any(bit))
                                    .with("house", source.name())
                                    .with("other", target.name())),
                            Reason.showing(both, Masks.candidates(board, bit, source.cells())),
                            Reason.reading(board.order(), bit, source.cells()));
                });
            }
        }
    }
}
