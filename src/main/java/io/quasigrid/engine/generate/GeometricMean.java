package io.quasigrid.engine.generate;

/** The geometric mean of counts, each shifted by one so that a count may be 0. */
final class GeometricMean {
    private double sumOfLogs;
    private int count;

    void add(double value) {
        sumOfLogs += StrictMath.log1p(value);
        count++;
    }

    double value() {
        return StrictMath.expm1(sumOfLogs / count);
    }
}
