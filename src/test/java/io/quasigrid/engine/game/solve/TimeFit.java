package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.SquareReader;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Games;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Fits {@link ExpectedTime} to real players' times, from a file of lines "sudoku,players,meanSeconds". It prints the
 * constants, and the rank correlation of predictions that each come from a fit to the other nine tenths of the file.
 */
public final class TimeFit {
    private static final int FOLDS = 10;
    private static final double[] COSTS_PER_EFFORT = {0, 0.5, 1, 1.5, 2, 3, 4, 6, 8, 12};

    private record Sample(ExpectedTime measured, double seconds) {}

    private record Fit(double secondsPerUnit, double exponent, double costPerEffort, double error) {
        double predict(ExpectedTime time) {
            return secondsPerUnit * Math.pow(time.searchCost() + costPerEffort * time.stepEffort(), exponent);
        }
    }

    private TimeFit() {}

    public static void main(String[] arguments) throws IOException {
        List<Sample> samples = new ArrayList<>();
        List<String> lines = Files.readAllLines(Path.of(arguments[0]));
        for (String line : lines.subList(1, lines.size())) {
            String[] fields = line.split(",", -1);
            CluedPuzzle puzzle = SquareReader.readPuzzles(
                            fields[0].getBytes(StandardCharsets.UTF_8),
                            Zero.BLANK,
                            Layout.DETECT,
                            Games.named("sudoku"))
                    .get(0)
                    .puzzle();
            samples.add(new Sample(
                    ExpectedTime.measure(puzzle, StepSolver.of(puzzle).solve()), Double.parseDouble(fields[2])));
        }
        Collections.shuffle(samples, new Random(1));
        double[] predicted = new double[samples.size()];
        for (int fold = 0; fold < FOLDS; fold++) {
            int heldOut = fold;
            Fit fit = fit(IntStream.range(0, samples.size())
                    .filter(index -> index % FOLDS != heldOut)
                    .mapToObj(samples::get)
                    .toList());
            for (int index = fold; index < samples.size(); index += FOLDS) {
                predicted[index] = fit.predict(samples.get(index).measured());
            }
        }
        double[] real = samples.stream().mapToDouble(Sample::seconds).toArray();
        double[] errors = IntStream.range(0, real.length)
                .mapToDouble(index -> Math.abs(predicted[index] / real[index] - 1))
                .sorted()
                .toArray();
        System.out.println(samples.size() + " puzzles: " + fit(samples));
        System.out.printf(
                "cross-validated rank correlation %.3f, median error %.0f%%%n",
                rankCorrelation(predicted, real), 100 * errors[errors.length / 2]);
        System.out.printf(
                "search cost alone %.3f; the constants in use %.3f%n",
                rankCorrelation(
                        samples.stream()
                                .mapToDouble(sample -> sample.measured().searchCost())
                                .toArray(),
                        real),
                rankCorrelation(
                        samples.stream()
                                .mapToDouble(sample -> sample.measured().seconds())
                                .toArray(),
                        real));
    }

    private static Fit fit(List<Sample> samples) {
        return Arrays.stream(COSTS_PER_EFFORT)
                .mapToObj(cost -> fit(samples, cost))
                .min(Comparator.comparingDouble(Fit::error))
                .orElseThrow();
    }

    /** Least squares on the logarithms. */
    private static Fit fit(List<Sample> samples, double costPerEffort) {
        double[] x = samples.stream()
                .mapToDouble(sample -> Math.log(new Fit(1, 1, costPerEffort, 0).predict(sample.measured())))
                .toArray();
        double[] y = samples.stream()
                .mapToDouble(sample -> Math.log(sample.seconds()))
                .toArray();
        double slope = covariance(x, y) / covariance(x, x);
        return new Fit(
                Math.exp(mean(y) - slope * mean(x)), slope, costPerEffort, covariance(y, y) - slope * covariance(x, y));
    }

    private static double rankCorrelation(double[] one, double[] other) {
        double[] x = ranks(one);
        double[] y = ranks(other);
        return covariance(x, y) / Math.sqrt(covariance(x, x) * covariance(y, y));
    }

    /** Equal values share the mean of their ranks. */
    private static double[] ranks(double[] values) {
        return Arrays.stream(values)
                .map(value -> Arrays.stream(values)
                        .map(other -> Math.signum(value - other))
                        .sum())
                .toArray();
    }

    private static double covariance(double[] x, double[] y) {
        return IntStream.range(0, x.length)
                                .mapToDouble(index -> x[index] * y[index])
                                .sum()
                        / x.length
                - mean(x) * mean(y);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).sum() / values.length;
    }
}
