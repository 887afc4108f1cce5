package io.quasigrid.cli;

import io.quasigrid.engine.solve.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One solver's runs on one set of instances. A proof that there is no completion counts as solved. */
final class BenchTally {
    static final List<String> CSV_HEADER = List.of(
            "set",
            "solver",
            "threads",
            "solved",
            "tried",
            "seconds_per_solved",
            "median_seconds",
            "iterations_per_second",
            "impossible",
            "ratio_to_first",
            "ratio_low",
            "ratio_high");
    static final String TABLE_HEADER = tableRow(
            "solver", "threads", "solved", "impossible", "total/solved", "median", "iterations/s", "ratio (95%)");

    private final SolverChoice solver;
    private final Limits limits;
    /** Infinite for a run that was not solved. */
    private final List<Double> times = new ArrayList<>();

    private final double[] secondsByInstance;
    private final int[] solvedByInstance;
    private double totalSeconds;
    private long iterations;
    private int solved;
    private int impossible;

    BenchTally(SolverChoice solver, Limits limits, int instances) {
        this.solver = solver;
        this.limits = limits;
        secondsByInstance = new double[instances];
        solvedByInstance = new int[instances];
    }

    SolverChoice solver() {
        return solver;
    }

    Limits limits() {
        return limits;
    }

    void add(int instance, Answer answer, double seconds) {
        boolean settled = !(answer instanceof Answer.Unknown);
        times.add(settled ? seconds : Double.POSITIVE_INFINITY);
        solved += settled ? 1 : 0;
        impossible += answer instanceof Answer.Impossible ? 1 : 0;
        totalSeconds += seconds;
        iterations += answer.iterations();
        secondsByInstance[instance] += seconds;
        solvedByInstance[instance] += settled ? 1 : 0;
    }

    /** The ratio is this solver's total time / solved over that of {@code first}. */
    String tableRow(BenchTally first) {
        BenchInterval interval = ratioInterval(first);
        String range = Double.isFinite(interval.high())
                ? String.format(Locale.ROOT, " (%.2f to %.2f)", interval.low(), interval.high())
                : "";
        return tableRow(
                        solver.toString(),
                        Integer.toString(limits.threads()),
                        solved + " of " + times.size(),
                        Integer.toString(impossible),
                        shown(totalSeconds / solved, "%.3f s", "-"),
                        shown(median(), "%.3f s", "-"),
                        shown(iterations / totalSeconds, "%,.0f", "-"),
                        first.equals(this) ? "" : shown(ratio(first), "%.2f", "-") + range)
                .stripTrailing();
    }

    List<Object> csvRow(String set, BenchTally first) {
        BenchInterval interval = ratioInterval(first);
        return List.of(
                set,
                solver,
                limits.threads(),
                solved,
                times.size(),
                shown(totalSeconds / solved, "%.6f", ""),
                shown(median(), "%.6f", ""),
                shown(iterations / totalSeconds, "%.0f", ""),
                impossible,
                shown(ratio(first), "%.3f", ""),
                shown(interval.low(), "%.3f", ""),
                shown(interval.high(), "%.3f", ""));
    }

    private double ratio(BenchTally first) {
        return ratio(first, IntStream.range(0, solvedByInstance.length).toArray());
    }

    private double ratio(BenchTally first, int[] instances) {
        double base = first.secondsPerSolved(instances);
        return Double.isFinite(base) ? secondsPerSolved(instances) / base : Double.NaN;
    }

    private BenchInterval ratioInterval(BenchTally first) {
        return BenchInterval.of(solvedByInstance.length, drawn -> ratio(first, drawn));
    }

    private double secondsPerSolved(int[] instances) {
        return IntStream.of(instances)
                        .mapToDouble(each -> secondsByInstance[each])
                        .sum()
                / IntStream.of(instances).map(each -> solvedByInstance[each]).sum();
    }

    private double median() {
        List<Double> sorted = times.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    private static String shown(double value, String format, String unknown) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : unknown;
    }

    private static String tableRow(Object... cells) {
        return String.format(Locale.ROOT, "%-15s %7s %12s %10s %12s %9s %12s  %s", cells);
    }
}
