package io.quasigrid.cli;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** A 95% percentile bootstrap interval. Whole instances are resampled, since the runs of one are not independent. */
record BenchInterval(double low, double high) {
    private static final int RESAMPLES = 2000;

    /** {@code statistic} is given the indices of the instances drawn, with repeats. */
    static BenchInterval of(int instances, ToDoubleFunction<int[]> statistic) {
        if (instances < 2) {
            return new BenchInterval(Double.NaN, Double.NaN);
        }
        Random random = new Random(1);
        double[] values = new double[RESAMPLES];
        Arrays.setAll(
                values,
                unused -> statistic.applyAsDouble(
                        random.ints(instances, 0, instances).toArray()));
        Arrays.sort(values);
        return new BenchInterval(values[RESAMPLES / 40], values[RESAMPLES - 1 - RESAMPLES / 40]);
    }
}
