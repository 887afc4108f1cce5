package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Checks a clausal proof by reverse unit propagation, against its own encoding of the givens. It shares no code with
 * the engine. A literal is plus or minus {@link #variable}.
 */
final class ProofChecker {
    private final int order;
    private final Map<Integer, List<int[]>> clausesWith = new HashMap<>();
    private final Set<Integer> facts = new HashSet<>();
    private final byte[] values;
    private boolean contradiction;

    ProofChecker(Square givens) {
        order = givens.order();
        values = new byte[order * order * order + 1];
        for (int first = 0; first < order; first++) {
            for (int second = 0; second < order; second++) {
                int a = first;
                int b = second;
                exactlyOne(IntStream.range(0, order).map(free -> variable(a * order + b, free + 1)));
                exactlyOne(IntStream.range(0, order).map(free -> variable(a * order + free, b + 1)));
                exactlyOne(IntStream.range(0, order).map(free -> variable(free * order + a, b + 1)));
            }
        }
        IntStream.range(0, givens.cellCount())
                .filter(cell -> !givens.isBlank(cell))
                .forEach(cell -> trust(variable(cell, givens.at(cell))));
        clausesWith
                .values()
                .forEach(clauses ->
                        clauses.removeIf(clause -> Arrays.stream(clause).anyMatch(facts::contains)));
    }

    int variable(int cell, int symbol) {
        return cell * order + symbol;
    }

    /** Adds a clause without checking it. */
    void trust(int... clause) {
        for (int literal : clause) {
            clausesWith.computeIfAbsent(literal, unused -> new ArrayList<>()).add(clause);
        }
        int[] open =
                Arrays.stream(clause).filter(literal -> value(literal) >= 0).toArray();
        if (open.length <= 1) {
            List<Integer> assigned = new ArrayList<>();
            contradiction |= open.length == 0 || !propagate(open, assigned);
            facts.addAll(assigned);
        }
    }

    /** Whether unit propagation refutes the clause's negation. */
    boolean implies(int... clause) {
        List<Integer> assigned = new ArrayList<>();
        boolean refuted = contradiction
                || !propagate(Arrays.stream(clause).map(literal -> -literal).toArray(), assigned);
        assigned.forEach(literal -> values[Math.abs(literal)] = 0);
        return refuted;
    }

    private boolean propagate(int[] literals, List<Integer> assigned) {
        Deque<Integer> queue = new ArrayDeque<>(Arrays.stream(literals).boxed().toList());
        while (!queue.isEmpty()) {
            int literal = queue.remove();
            if (value(literal) < 0) {
                return false;
            }
            if (value(literal) == 0) {
                values[Math.abs(literal)] = (byte) Integer.signum(literal);
                assigned.add(literal);
                for (int[] clause : clausesWith.getOrDefault(-literal, List.of())) {
                    queueIfUnit(clause, queue);
                }
            }
        }
        return true;
    }

    /** A clause that is false queues a false literal. */
    private void queueIfUnit(int[] clause, Deque<Integer> queue) {
        int open = 0;
        for (int literal : clause) {
            if (value(literal) > 0 || (value(literal) == 0 && open != 0)) {
                return;
            }
            open = value(literal) == 0 ? literal : open;
        }
        queue.add(open == 0 ? clause[0] : open);
    }

    private int value(int literal) {
        return values[Math.abs(literal)] * Integer.signum(literal);
    }

    private void exactlyOne(IntStream variables) {
        int[] all = variables.toArray();
        trust(all);
        for (int first = 0; first < all.length; first++) {
            for (int second = 0; second < first; second++) {
                trust(-all[first], -all[second]);
            }
        }
    }
}
