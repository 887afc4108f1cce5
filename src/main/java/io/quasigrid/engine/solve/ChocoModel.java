package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** A variable a cell, and an arc-consistent all-different constraint on the blanks of each row and column. */
final class ChocoModel {
    private final Square givens;
    private final Model model = new Model();
    private final IntVar[] cells;
    private final IdentityHashMap<Object, Line> lineOfPropagator = new IdentityHashMap<>();

    /** Every cell must have a candidate, and no blank may have one that its row or column has been given. */
    ChocoModel(Square givens, CellDomains candidates) {
        this.givens = givens;
        int order = givens.order();
        cells = new IntVar[givens.cellCount()];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] =
                    givens.isBlank(cell) ? model.intVar(symbols(candidates, cell)) : model.intVar(givens.at(cell) - 1);
        }
        for (int index = 0; index < 2 * order; index++) {
            Line line = new Line(order, index);
            IntVar[] blanks =
                    line.blanks(givens).stream().map(cell -> cells[cell]).toArray(IntVar[]::new);
            if (blanks.length > 1) {
                Constraint constraint = model.allDifferent(blanks, "AC");
                constraint.post();
                Arrays.stream(constraint.getPropagators()).forEach(each -> lineOfPropagator.put(each, line));
            }
        }
    }

    static Reduction reduce(Square square, CellDomains candidates) {
        for (int cell = 0; cell < square.cellCount(); cell++) {
            if (candidates.count(cell) == 0) {
                return new Reduction.Refuted(Proof.noSymbol(square.order(), cell));
            }
        }
        return new ChocoModel(square, candidates).propagate();
    }

    Model model() {
        return model;
    }

    IntVar variable(int cell) {
        return cells[cell];
    }

    private static int[] symbols(CellDomains candidates, int cell) {
        return IntStream.iterate(
                        candidates.first(cell), symbol -> symbol >= 0, symbol -> candidates.next(cell, symbol + 1))
                .toArray();
    }

    private Reduction propagate() {
        try {
            model.getSolver().propagate();
        } catch (ContradictionException failure) {
            Line line = lineOfPropagator.get(failure.c);
            return new Reduction.Refuted(
                    line == null ? Proof.exhausted() : Proof.unfillable(line, line.blanks(givens)));
        }
        int order = givens.order();
        int words = CellDomains.wordsFor(order);
        long[] bits = new long[cells.length * words];
        for (int cell = 0; cell < cells.length; cell++) {
            for (int symbol = cells[cell].getLB(); symbol < order; symbol = cells[cell].nextValue(symbol)) {
                bits[cell * words + (symbol >> 6)] |= 1L << symbol;
            }
        }
        return new Reduction.Reduced(new CellDomains(order, bits));
    }
}
