package io.quasigrid.engine.generate;

import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Checkpoints;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.square.Square;

/**
 * What it costs to complete a puzzle: geometric means over a few fixed seeds, since single runs differ tenfold. It is
 * counted in work and not in time, so a puzzle measures the same on any machine.
 *
 * @param effort SRLS iterations, plus the exact search's nodes beyond one a hole: that many are needed even where no
 *     choice can go wrong, and counting them would make an empty board the hardest of all
 * @param completed whether SRLS completed the puzzle with every seed
 */
record SearchEffort(double effort, double srlsIterations, double exactNodes, boolean completed) {
    static final Budget SRLS_LIMIT = Budget.ofIterations(3_000_000);
    static final Budget EXACT_LIMIT = Budget.ofIterations(5_000);

    static SearchEffort of(Square givens) {
        GeometricMean effort = new GeometricMean();
        GeometricMean iterations = new GeometricMean();
        GeometricMean nodes = new GeometricMean();
        boolean completed = true;
        int seeds = givens.order() <= 20 ? 5 : 3;
        for (int seed = 1; seed <= seeds; seed++) {
            Answer local = Completer.srls(givens, SRLS_LIMIT, seed);
            Answer exact = Completer.exact(givens, EXACT_LIMIT, seed);
            Checkpoints.reachOrCancel();
            completed &= local instanceof Answer.Completed;
            iterations.add((double) local.iterations());
            nodes.add((double) exact.iterations());
            long wasted = Math.max(0, exact.iterations() - givens.holes());
            effort.add((double) (local.iterations() + wasted));
        }
        return new SearchEffort(effort.value(), iterations.value(), nodes.value(), completed);
    }
}
