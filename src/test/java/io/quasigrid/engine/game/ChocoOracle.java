package io.quasigrid.engine.game;

import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.constraints.extension.TuplesFactory;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** Finds solutions with Choco, from a puzzle's JSON form alone, so that it shares no code with the games. */
public final class ChocoOracle {
    private final Model model = new Model();
    private final int order;
    private final IntVar[][] grid;

    private final boolean singlesOnly;

    private ChocoOracle(CluedPuzzle puzzle, boolean singlesOnly) {
        this.singlesOnly = singlesOnly;
        order = puzzle.order();
        grid = model.intVarMatrix(order, order, 1, order, false);
        Map<String, Object> clues = puzzle.clues().toJson();
        allDifferentIn(1, order);
        allDifferentIn(order, 1);
        if (clues.containsKey("boxRows")) {
            allDifferentIn((int) clues.get("boxRows"), (int) clues.get("boxCols"));
        }
        for (Object sign : (List<?>) clues.getOrDefault("less", List.of())) {
            model.arithm(cell(sign, 0), "<", cell(sign, 2)).post();
        }
        for (Object entry : (List<?>) clues.getOrDefault("cages", List.of())) {
            Map<?, ?> cage = (Map<?, ?>) entry;
            IntVar[] cells = ((List<?>) cage.get("cells"))
                    .stream().map(at -> cell(at, 0)).toArray(IntVar[]::new);
            postCage((String) cage.get("op"), (int) cage.get("target"), cells, (List<?>) cage.get("cells"));
        }
        for (int cell = 0; cell < order * order; cell++) {
            if (!puzzle.givens().isBlank(cell)) {
                model.arithm(
                                grid[cell / order][cell % order],
                                "=",
                                puzzle.givens().at(cell))
                        .post();
            }
        }
    }

    /** At most two solutions. */
    public static List<Square> solutions(CluedPuzzle puzzle) {
        ChocoOracle oracle = new ChocoOracle(puzzle, false);
        List<Square> found = new ArrayList<>();
        while (found.size() < 2 && oracle.model.getSolver().solve()) {
            found.add(Square.of(
                    puzzle.order(),
                    Arrays.stream(oracle.grid)
                            .flatMap(Arrays::stream)
                            .mapToInt(IntVar::getValue)
                            .toArray()));
        }
        return found;
    }

    /** Whether arc consistency on each clue, with naked and hidden singles, fills the board. That defines easy. */
    public static boolean propagationSolves(CluedPuzzle puzzle) {
        ChocoOracle oracle = new ChocoOracle(puzzle, true);
        try {
            oracle.model.getSolver().propagate();
        } catch (ContradictionException none) {
            return false;
        }
        return Arrays.stream(oracle.grid).flatMap(Arrays::stream).allMatch(IntVar::isInstantiated);
    }

    private void postCage(String op, int target, IntVar[] cells, List<?> places) {
        Tuples allowed = TuplesFactory.generateTuples(
                values -> makes(op, target, values) && differInLines(values, places), true, cells);
        model.table(cells, allowed, "CT+").post();
    }

    private static boolean makes(String op, int target, int[] values) {
        int least = Arrays.stream(values).min().orElseThrow();
        int most = Arrays.stream(values).max().orElseThrow();
        return switch (op) {
            case "*" -> Arrays.stream(values).reduce(1, (one, other) -> one * other) == target;
            case "-" -> values.length == 2 && most - least == target;
            case "/" -> values.length == 2 && least * target == most;
            case "?" -> Stream.of("+", "*", "-", "/").anyMatch(known -> makes(known, target, values));
            default -> Arrays.stream(values).sum() == target;
        };
    }

    private static boolean differInLines(int[] values, List<?> places) {
        for (int one = 0; one < values.length; one++) {
            for (int other = 0; other < one; other++) {
                List<?> first = (List<?>) places.get(one);
                List<?> second = (List<?>) places.get(other);
                if (values[one] == values[other]
                        && (first.get(0).equals(second.get(0)) || first.get(1).equals(second.get(1)))) {
                    return false;
                }
            }
        }
        return true;
    }

    private void allDifferentIn(int height, int width) {
        for (int top = 0; top < order; top += height) {
            for (int left = 0; left < order; left += width) {
                IntVar[] cells = new IntVar[order];
                for (int index = 0; index < order; index++) {
                    cells[index] = grid[top + index / width][left + index % width];
                }
                model.allDifferent(cells, singlesOnly ? "NEQS" : "AC").post();
                for (int symbol = 1; singlesOnly && symbol <= order; symbol++) {
                    model.count(symbol, cells, model.intVar(1)).post();
                }
            }
        }
    }

    private IntVar cell(Object coordinates, int at) {
        List<?> numbers = (List<?>) coordinates;
        return grid[(int) numbers.get(at) - 1][(int) numbers.get(at + 1) - 1];
    }
}
