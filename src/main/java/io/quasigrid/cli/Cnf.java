package io.quasigrid.cli;

import io.quasigrid.engine.square.Square;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A square as a SAT problem: a variable for each candidate, and an exactly-one constraint for each cell and for each
 * symbol that a row or column lacks.
 */
final class Cnf {
    private final Square givens;
    private final int order;
    /** By variable, less one: cell × order + symbol, with symbols from 0. */
    private final List<Integer> placements = new ArrayList<>();

    private final List<List<Integer>> exactlyOnes = new ArrayList<>();

    /** {@code givens} must have no duplicate. */
    Cnf(Square givens) {
        this.givens = givens;
        order = givens.order();
        boolean[] met = new boolean[3 * givens.cellCount()];
        for (int cell = 0; cell < givens.cellCount(); cell++) {
            if (!givens.isBlank(cell)) {
                needsOf(cell, givens.at(cell) - 1).forEach(need -> met[need] = true);
            }
        }
        List<List<Integer>> variables = IntStream.range(0, met.length)
                .<List<Integer>>mapToObj(need -> new ArrayList<>())
                .toList();
        for (int placement = 0; placement < givens.cellCount() * order; placement++) {
            if (needsOf(placement / order, placement % order).noneMatch(need -> met[need])) {
                placements.add(placement);
                Integer variable = placements.size();
                needsOf(placement / order, placement % order)
                        .forEach(need -> variables.get(need).add(variable));
            }
        }
        IntStream.range(0, met.length).filter(need -> !met[need]).forEach(need -> exactlyOnes.add(variables.get(need)));
    }

    void write(Writer out) throws IOException {
        long clauses = exactlyOnes.stream()
                .mapToLong(group -> 1 + group.size() * (group.size() - 1L) / 2)
                .sum();
        out.write("p cnf " + placements.size() + " " + clauses + "\n");
        for (List<Integer> group : exactlyOnes) {
            for (int variable : group) {
                out.write(variable + " ");
            }
            out.write("0\n");
            for (int first = 0; first < group.size(); first++) {
                for (int second = 0; second < first; second++) {
                    out.write("-" + group.get(first) + " -" + group.get(second) + " 0\n");
                }
            }
        }
    }

    Square squareOf(IntStream literals) {
        int[] cells = givens.toCells();
        literals.filter(literal -> literal > 0)
                .map(variable -> placements.get(variable - 1))
                .forEach(placement -> cells[placement / order] = placement % order + 1);
        return Square.of(order, cells);
    }

    private IntStream needsOf(int cell, int symbol) {
        int cells = givens.cellCount();
        return IntStream.of(cell, cells + cell / order * order + symbol, 2 * cells + cell % order * order + symbol);
    }
}
