package io.quasigrid.site.pack.editing;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How effort is spread over a pack's puzzles of one kind. Lengths are percentages of the plot. */
record EffortHistogram(Kind kind, List<Bar> bars, List<Tick> ticks, int tallest, int least, int median, int most) {
    private static final int MAX_BINS = 32;
    private static final int MIN_BINS = 10;
    private static final int TICK_EVERY = 5;

    /** There must be at least one puzzle. */
    static EffortHistogram of(Kind kind, List<Sample> puzzles) {
        int[] efforts = puzzles.stream().mapToInt(Sample::effort).sorted().toArray();
        int least = efforts[0];
        int most = efforts[efforts.length - 1];
        int step = roundStep((most - least) / (MAX_BINS - 1) + 1);
        int origin = least / step * step;
        int bins = Math.max(MIN_BINS, (most - origin) / step + 1);
        Map<Integer, List<Sample>> byBin =
                puzzles.stream().collect(Collectors.groupingBy(puzzle -> (puzzle.effort() - origin) / step));
        int tallest = byBin.values().stream().mapToInt(List::size).max().orElseThrow();

        List<Bar> bars = new ArrayList<>();
        List<Tick> ticks = new ArrayList<>();
        for (int bin = 0; bin < bins; bin++) {
            int from = origin + bin * step;
            int stacked = 0;
            for (Difficulty difficulty : Difficulty.values()) {
                int count = (int) byBin.getOrDefault(bin, List.of()).stream()
                        .filter(puzzle -> puzzle.difficulty() == difficulty)
                        .count();
                stacked += count;
                if (count > 0) {
                    bars.add(new Bar(
                            difficulty,
                            count,
                            from,
                            from + step - 1,
                            100.0 * bin / bins,
                            100 - 100.0 * stacked / tallest,
                            92.0 / bins,
                            100.0 * count / tallest));
                }
            }
            if (bin % TICK_EVERY == 0 && bin < bins * 0.9) {
                ticks.add(new Tick(from, 100.0 * bin / bins));
            }
        }
        return new EffortHistogram(kind, bars, ticks, tallest, least, efforts[efforts.length / 2], most);
    }

    /** The least of 1, 2, 5, 10, 20 and so on that is large enough. */
    private static int roundStep(int atLeast) {
        int power = (int) Math.pow(10, Math.floor(Math.log10(atLeast)));
        return IntStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(step -> step >= atLeast)
                .findFirst()
                .orElseThrow();
    }

    record Sample(Kind kind, Difficulty difficulty, int gridOrder, int effort) {}

    record Bar(Difficulty difficulty, int count, int from, int to, double x, double y, double width, double height) {}

    record Tick(int effort, double x) {}
}
