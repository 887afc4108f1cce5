package io.quasigrid.engine.game.calcudoku;

import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.ClueException;
import io.quasigrid.engine.game.ClueFields;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Turns cages that come from outside into {@link Cages}, and names the first that breaks the rules. */
final class CageReader {
    private final Game game;
    private final int order;
    private final boolean[] covered;
    private final List<Cage> cages = new ArrayList<>();
    private int fillings;

    CageReader(Game game, int order) {
        ClueFields.requireOrder(game, order);
        this.game = game;
        this.order = order;
        covered = new boolean[order * order];
    }

    Cages readJson(Map<String, ?> json) {
        ClueFields fields = new ClueFields(game, order, json).allowOnly("cages");
        for (Object entry : fields.list("cages")) {
            Message where = Message.of("calcudoku.cageNumber").with("number", cages.size() + 1);
            Map<?, ?> cage = entry instanceof Map<?, ?> map ? map : Map.of();
            Operation operation = Arrays.stream(Operation.values())
                    .filter(known -> known.json.equals(cage.get("op")))
                    .findFirst()
                    .orElseThrow(() -> new ClueException(
                            Message.of("calcudoku.noOperation").with("where", where)));
            int target = ClueFields.positive(
                    cage.get("target"), Message.of("calcudoku.targetOf").with("where", where));
            int[] cells =
                    ClueFields.list(
                                    cage.get("cells"),
                                    Message.of("calcudoku.cellsOf").with("where", where))
                            .stream()
                            .mapToInt(cell -> fields.cells(cell, 1, where)[0])
                            .sorted()
                            .toArray();
            if (cells.length == 0) {
                throw new ClueException(Message.of("calcudoku.noCells").with("where", where));
            }
            add(operation, target, cells);
        }
        return finish();
    }

    /** @param cells at least one, in reading order */
    void add(Operation operation, int target, int[] cells) {
        for (int cell : cells) {
            if (covered[cell]) {
                throw new ClueException(Message.of("calcudoku.inTwoCages").with("cell", Cells.name(cell, order)));
            }
            covered[cell] = true;
        }
        Message first = Cells.name(cells[0], order);
        if (cells.length > Fillings.MOST_CELLS) {
            throw new ClueException(
                    Message.of("calcudoku.tooLarge").with("cell", first).with("most", Fillings.MOST_CELLS));
        }
        if (!operation.fits(cells.length)) {
            throw new ClueException(Message.of("calcudoku.wrongSize")
                    .with("cell", first)
                    .with("op", operation.json)
                    .with("count", operation.fits(1) ? 1 : 2));
        }
        if (!isConnected(cells)) {
            throw new ClueException(Message.of("calcudoku.apart").with("cell", first));
        }
        Cage cage = new Cage(order, operation, target, cells);
        if (cage.fillings().length == 0) {
            throw new ClueException(
                    Message.of("calcudoku.unreachable").with("cell", first).with("label", cage.label()));
        }
        fillings += cage.fillings().length;
        if (fillings > Fillings.MOST_IN_A_PUZZLE) {
            throw new ClueException(
                    Message.of("calcudoku.tooManyWays").with("cell", first).with("most", Fillings.MOST_IN_A_PUZZLE));
        }
        cages.add(cage);
    }

    Cages finish() {
        for (int cell = 0; cell < covered.length; cell++) {
            if (!covered[cell]) {
                throw new ClueException(Message.of("calcudoku.inNoCage").with("cell", Cells.name(cell, order)));
            }
        }
        return Cages.of(game, order, cages);
    }

    private boolean isConnected(int[] cells) {
        List<Integer> reached = new ArrayList<>(List.of(cells[0]));
        for (int index = 0; index < reached.size(); index++) {
            for (int cell : cells) {
                if (Cells.touch(cell, reached.get(index), order) && !reached.contains(cell)) {
                    reached.add(cell);
                }
            }
        }
        return reached.size() == cells.length;
    }
}
