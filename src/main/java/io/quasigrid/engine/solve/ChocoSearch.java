package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainRandom;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.strategy.IntStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Choco's exact search: dom/wdeg, random values and geometric restarts. An iteration is a node. */
final class ChocoSearch implements Search {
    private static final int NODES_PER_TURN = 32;
    private static final int NANOS_PER_NODE_AND_CELL = 200;
    private static final int FIRST_RESTART_FAILS = 100;
    private static final double RESTART_GROWTH = 1.5;

    private final int order;
    private final int openCells;
    private final ChocoModel model;
    private final Solver solver;
    private final @Nullable Square excluded;
    private long pauseAt;

    /** Looks for a completion other than {@code excluded}. Some cell must be unfixed. */
    ChocoSearch(CellDomains candidates, @Nullable Square excluded, long seed) {
        this.excluded = excluded;
        order = candidates.order();
        model = new ChocoModel(Square.of(order, candidates.fixedCells()), candidates);
        IntVar[] unfixed = IntStream.range(0, candidates.cellCount())
                .filter(cell -> !candidates.isFixed(cell))
                .mapToObj(model::variable)
                .toArray(IntVar[]::new);
        openCells = unfixed.length;
        solver = model.model().getSolver();
        solver.setSearch(new IntStrategy(unfixed, new DomOverWDeg<>(unfixed, seed), new IntDomainRandom(seed)));
        solver.setGeometricalRestart(
                FIRST_RESTART_FAILS, RESTART_GROWTH, new FailCounter(model.model(), 0), Integer.MAX_VALUE);
        solver.addStopCriterion(() -> solver.getNodeCount() >= pauseAt);
    }

    @Override
    public Status advance(long limit) {
        pauseAt = solver.getNodeCount() + Math.min(limit, NODES_PER_TURN);
        while (solver.solve()) {
            if (excluded == null || !square().equals(excluded)) {
                return Status.FOUND;
            }
        }
        return solver.getSearchState() == SearchState.TERMINATED ? Status.EXHAUSTED : Status.SEARCHING;
    }

    @Override
    public long iterations() {
        return solver.getNodeCount();
    }

    @Override
    public long work() {
        return iterations() * NANOS_PER_NODE_AND_CELL * openCells;
    }

    @Override
    public Square square() {
        int[] cells = new int[order * order];
        Arrays.setAll(cells, cell -> model.variable(cell).getValue() + 1);
        return Square.of(order, cells);
    }
}
