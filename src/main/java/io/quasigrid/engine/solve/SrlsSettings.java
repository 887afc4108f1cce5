package io.quasigrid.engine.solve;

import io.quasigrid.engine.SupportedApi;

/**
 * The parameters of SRLS, and the three parts that its paper's ablations switch off.
 *
 * @param alpha a symbol stays tabu for alpha times the conflicts, plus 1 to 10, iterations
 * @param firstThreshold rt0: the search goes back to its best square when it is more conflicts than this above it
 * @param maxThreshold rt_max: the most that the threshold grows to
 * @param restartsPerStep accu: the threshold grows by one after this many restarts
 */
@SupportedApi
public record SrlsSettings(
        double alpha,
        int firstThreshold,
        int maxThreshold,
        int restartsPerStep,
        boolean relaxation,
        boolean domainTieBreak,
        boolean restarts) {
    public static final SrlsSettings PUBLISHED = new SrlsSettings(0.4, 10, 15, 1000, true, true, true);

    public SrlsSettings {
        if (!(alpha >= 0 && alpha <= 100)) {
            throw new IllegalArgumentException("alpha must be from 0 to 100, not " + alpha + ".");
        }
        if (firstThreshold < 0 || maxThreshold < firstThreshold) {
            throw new IllegalArgumentException("rt0 must be from 0 to rt-max.");
        }
        if (restartsPerStep < 1) {
            throw new IllegalArgumentException("accu must be at least 1.");
        }
    }

    public SrlsSettings withParts(boolean relaxation, boolean domainTieBreak, boolean restarts) {
        return new SrlsSettings(
                alpha, firstThreshold, maxThreshold, restartsPerStep, relaxation, domainTieBreak, restarts);
    }
}
