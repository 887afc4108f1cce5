package io.quasigrid.engine.game.calcudoku;

import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Shape;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The cages of one Calcudoku, in the order of their first cells. Every cell is in exactly one. */
final class Cages extends Clues {
    private final List<Cage> cages;
    private final int[] indexOfCell;

    private Cages(Game game, int order, List<Cage> cages) {
        super(game, order, cages);
        this.cages = cages;
        indexOfCell = new int[order * order];
        for (int index = 0; index < cages.size(); index++) {
            for (int cell : cages.get(index).cells()) {
                indexOfCell[cell] = index;
            }
        }
    }

    /** The cages must cover each cell once. */
    static Cages of(Game game, int order, List<Cage> cages) {
        Cage[] byFirstCell = new Cage[order * order];
        cages.forEach(cage -> byFirstCell[cage.cells()[0]] = cage);
        List<Cage> sorted = new ArrayList<>(cages.size());
        for (Cage cage : byFirstCell) {
            if (cage != null) {
                sorted.add(cage);
            }
        }
        return new Cages(game, order, sorted);
    }

    List<Cage> cages() {
        return cages;
    }

    /** The place in {@link #cages} of the cell's cage. */
    int indexOf(int cell) {
        return indexOfCell[cell];
    }

    Cage cageOf(int cell) {
        return cages.get(indexOfCell[cell]);
    }

    @Override
    public Map<String, Object> toJson() {
        List<Object> all = new ArrayList<>();
        for (Cage cage : cages) {
            List<Object> cells = new ArrayList<>();
            for (int cell : cage.cells()) {
                cells.add(Cells.toJson(cell, order()));
            }
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("op", cage.operation().json);
            json.put("target", cage.target());
            json.put("cells", cells);
            all.add(json);
        }
        return Map.of("cages", all);
    }

    @Override
    public List<Shape> shapes() {
        List<Shape> shapes = new ArrayList<>(Shape.bordersBetween(order(), this::indexOf));
        for (Cage cage : cages) {
            shapes.add(new Shape.Label(cage.cells()[0] / order(), cage.cells()[0] % order(), cage.label()));
        }
        return shapes;
    }

    @Override
    protected Optional<String> idWith(Square givens) {
        boolean fits = givens.holes() == givens.cellCount()
                && cages.stream().noneMatch(cage -> cage.operation() == Operation.HIDDEN);
        return fits ? Optional.of(order() + ":" + KeenIds.describe(this)) : Optional.empty();
    }
}
