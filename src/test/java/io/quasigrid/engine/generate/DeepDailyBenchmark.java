package io.quasigrid.engine.generate;

import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.PlainBacktracker;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * Times deep dailies on one thread, beside drawing ordinary puzzles until one is as deep, and has the oracles check
 * every one. Arguments: how many of each daily, and the seconds to give each baseline.
 */
public final class DeepDailyBenchmark {
    /** The search was tuned on seeds below 100. */
    private static final long SERIES = 30_000;

    private DeepDailyBenchmark() {}

    private record Made(GradedPuzzle puzzle, Depth depth, double seconds) {}

    public static void main(String[] args) {
        int count = Integer.parseInt(args[0]);
        boolean faultless = true;
        for (DeepDaily daily : DeepDaily.values()) {
            List<Made> made = new ArrayList<>();
            for (int index = 0; index < count; index++) {
                long start = System.nanoTime();
                GradedPuzzle puzzle = Generator.generate(daily.spec(), Generator.seedAt(SERIES, index));
                double seconds = (System.nanoTime() - start) / 1e9;
                made.add(new Made(puzzle, puzzle.measureDepth(), seconds));
            }
            List<String> faults = made.stream()
                    .flatMap(one -> daily.faultsOf(one.puzzle().givens()).stream())
                    .toList();
            faultless &= faults.isEmpty();
            System.out.printf(
                    Locale.ROOT,
                    "%s: seconds median %.2f, mean %.2f, most %.2f; walls median %.0f; guess odds median %.3f; faults %s%n",
                    daily,
                    quantile(made, Made::seconds, 0.5),
                    made.stream().mapToDouble(Made::seconds).average().orElseThrow(),
                    quantile(made, Made::seconds, 1),
                    quantile(made, one -> one.depth().walls(), 0.5),
                    quantile(made, one -> one.depth().guessOdds(), 0.5),
                    faults);
            drawOrdinary(daily, Double.parseDouble(args[1]));
        }
        System.exit(faultless ? 0 : 1);
    }

    /** The baseline is held only to walls and odds, not to the spread of the walls, and is measured cheapest first. */
    private static void drawOrdinary(DeepDaily daily, double seconds) {
        long start = System.nanoTime();
        int drawn = 0;
        int passed = 0;
        while (System.nanoTime() - start < seconds * 1e9) {
            GradedPuzzle puzzle = Generator.generate(daily.spec().withDeep(false), Generator.seedAt(SERIES, drawn++));
            passed += isDeep(puzzle, daily) ? 1 : 0;
        }
        System.out.printf(
                Locale.ROOT, "  baseline: %d of %d ordinary puzzles passed in %.0f s%n", passed, drawn, seconds);
    }

    private static boolean isDeep(GradedPuzzle puzzle, DeepDaily daily) {
        if (daily.kind == Kind.LOGIC) {
            return daily.kind.simplestPath(puzzle.givens(), puzzle.solution()).walls() >= daily.walls
                    && Depth.guessOdds(puzzle.givens(), puzzle.solution()) <= daily.guessOdds;
        }
        return Depth.guessOdds(puzzle.givens(), puzzle.solution()) <= daily.guessOdds
                && PlainBacktracker.solutions(puzzle.givens()) > 1
                && puzzle.measureDepth().carefulOdds() >= 0.8;
    }

    private static double quantile(List<Made> made, ToDoubleFunction<Made> value, double share) {
        return made.stream().mapToDouble(value).sorted().toArray()[(int) (share * (made.size() - 1))];
    }
}
