package io.quasigrid.engine.game.sudoku;

import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.House;
import io.quasigrid.engine.game.Houses;
import io.quasigrid.engine.game.Shape;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The boxes of a sudoku. All puzzles with boxes of one shape share an instance. */
final class Boxes extends Clues {
    private final int boxRows;
    private final int boxCols;
    private final Houses houses;

    Boxes(Game game, int boxRows, int boxCols, NamedTechnique single) {
        super(game, boxRows * boxCols, List.of());
        this.boxRows = boxRows;
        this.boxCols = boxCols;
        int order = order();
        List<House> boxes = new ArrayList<>();
        for (int index = 0; index < order; index++) {
            int box = index;
            int[] cells = IntStream.range(0, order * order)
                    .filter(cell -> boxOf(cell) == box)
                    .toArray();
            Message name = Message.of("sudoku.box").with("number", box + 1);
            boxes.add(new House(cells, name, Cells.area(order, cells), single, true));
        }
        houses = new Houses(order, boxes);
    }

    @Override
    public Houses houses() {
        return houses;
    }

    @Override
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("boxRows", boxRows);
        json.put("boxCols", boxCols);
        return json;
    }

    @Override
    public List<Shape> shapes() {
        return Shape.bordersBetween(order(), this::boxOf);
    }

    @Override
    protected Optional<String> idWith(Square givens) {
        return Optional.of(boxRows + "x" + boxCols + ":" + SoloIds.describe(givens));
    }

    private int boxOf(int cell) {
        return cell / order() / boxRows * boxRows + cell % order() / boxCols;
    }
}
