package io.quasigrid.cli;

import io.quasigrid.engine.solve.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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
            "iterations_per_second");
    static final String TABLE_HEADER =
            tableRow("solver", "threads", "solved", "total/solved", "median", "iterations/s");

    private final SolverChoice solver;
    private final Limits limits;
    /** Infinite for a run that was not solved. */
    private final List<Double> times = new ArrayList<>();

    private double totalSeconds;
    private long iterations;
    private int solved;

    BenchTally(SolverChoice solver, Limits limits) {
        this.solver = solver;
        this.limits = limits;
    }

    SolverChoice solver() {
        return solver;
    }

    Limits limits() {
        return limits;
    }

    void add(Answer answer, double seconds) {
        boolean settled = !(answer instanceof Answer.Unknown);
        times.add(settled ? seconds : Double.POSITIVE_INFINITY);
        solved += settled ? 1 : 0;
        totalSeconds += seconds;
        iterations += answer.iterations();
    }

    String tableRow() {
        return tableRow(
                solver.toString(),
                Integer.toString(limits.threads()),
                solved + " of " + times.size(),
                shown(totalSeconds / solved, "%.3f s", "-"),
                shown(median(), "%.3f s", "-"),
                shown(iterations / totalSeconds, "%,.0f", "-"));
    }

    List<Object> csvRow(String set) {
        return List.of(
                set,
                solver,
                limits.threads(),
                solved,
                times.size(),
                shown(totalSeconds / solved, "%.6f", ""),
                shown(median(), "%.6f", ""),
                shown(iterations / totalSeconds, "%.0f", ""));
    }

    private double median() {
        List<Double> sorted = times.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    private static String shown(double value, String format, String unknown) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : unknown;
    }

    private static String tableRow(Object... cells) {
        return String.format(Locale.ROOT, "%-14s %7s %12s %13s %10s %13s", cells);
    }
}
