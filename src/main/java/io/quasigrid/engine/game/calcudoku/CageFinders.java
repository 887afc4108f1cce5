package io.quasigrid.engine.game.calcudoku;

import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.Findings;
import io.quasigrid.engine.game.House;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.game.Reason;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The techniques that look at one cage at a time. */
final class CageFinders {
    /** A hint lists a cage's combinations if it has no more than this. */
    private static final int MOST_LISTED = 4;

    private CageFinders() {}

    /** A candidate goes if no way of making the cage's target uses it. */
    static void searchCombinations(Board board, Findings findings) {
        for (Cage cage : ((Cages) board.clues()).cages()) {
            cage.keepOnly(cage.allowedBy(board.candidates()), findings);
            if (findings.needReason()) {
                findings.explain(
                        cost(board, cage),
                        () -> new Reason(
                                look(board, cage),
                                cage.area(),
                                List.of(combinations(board, cage)),
                                cage.area(),
                                Reason.reading(board.order(), Masks.ALL, cage.cells())));
            }
        }
    }

    /** If every way of filling a cage puts a number into one line, the rest of that line cannot hold it. */
    static void searchMustHold(Board board, Findings findings) {
        for (Cage cage : ((Cages) board.clues()).cages()) {
            for (int lines = cage.linesWithSeveralHoles(board); lines != 0; lines &= lines - 1) {
                int line = Integer.numberOfTrailingZeros(lines);
                int held = heldIn(board, cage, line);
                if (held != 0) {
                    House house = board.houses().all().get(line);
                    for (int cell : house.cells()) {
                        if (!((Cages) board.clues()).cageOf(cell).equals(cage)) {
                            findings.remove(cell, held);
                        }
                    }
                    if (findings.needReason()) {
                        findings.explain(cost(board, cage), () -> mustHold(board, cage, house, held));
                    }
                }
            }
        }
    }

    /** The numbers that every filling puts into the cage's empty cells in a line. */
    private static int heldIn(Board board, Cage cage, int line) {
        long inLine = cage.bitsIn(1 << line);
        long forbidden = cage.forbiddenBy(board.candidates());
        long[] fillings = cage.fillings();
        int held = Masks.ALL;
        for (int at = 0; at < fillings.length && held != 0; at++) {
            if ((fillings[at] & forbidden) == 0) {
                int numbers = 0;
                for (long rest = fillings[at] & inLine; rest != 0; rest >>>= Fillings.BITS) {
                    numbers |= Fillings.maskAt(rest, 0);
                }
                held &= numbers;
            }
        }
        int open = 0;
        for (int cell : cage.cells()) {
            open |= board.houses().holds(line, cell) ? board.openAt(cell) : 0;
        }
        return held & open;
    }

    private static Reason mustHold(Board board, Cage cage, House line, int held) {
        Highlight area = cage.area().over(line.area());
        int[] shared = Arrays.stream(cage.cells()).filter(line::contains).toArray();
        List<Message> argument = new ArrayList<>();
        if (cage.combinations(board.candidates()).size() <= MOST_LISTED) {
            argument.add(combinations(board, cage));
        }
        argument.add(Message.of("calcudoku.mustHold.why")
                .with("cage", cage.name())
                .with("symbols", Masks.all(held))
                .with("line", line.name()));
        return new Reason(
                look(board, cage),
                area,
                argument,
                Reason.showing(area, Masks.candidates(board, held, shared)),
                Reason.reading(board.order(), Masks.ALL, cage.cells()));
    }

    private static Message look(Board board, Cage cage) {
        return Message.of("calcudoku.look")
                .with("cage", cage.name())
                .with("cell", Cells.name(cage.cells()[0], board.order()));
    }

    private static Message combinations(Board board, Cage cage) {
        List<String> combinations = cage.combinations(board.candidates());
        if (cage.cells().length == 1) {
            return Message.of("calcudoku.combinations.given");
        }
        return combinations.size() <= MOST_LISTED
                ? Message.of("calcudoku.combinations.few")
                        .with("cage", cage.name())
                        .with("ways", Listing.or(combinations))
                : Message.of("calcudoku.combinations.many").with("cage", cage.name());
    }

    /** A cage with fewer ways to fill it is quicker to think through. */
    private static int cost(Board board, Cage cage) {
        return Math.min(100, cage.fillingsAllowedBy(board.candidates()).length);
    }
}
