package io.quasigrid.site.pack.editing;

import io.quasigrid.engine.generate.EffortCurve;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.generate.HoleRatio;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.core.plot.EffortPlot;
import io.quasigrid.site.core.plot.RatioPlot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A pack's open puzzles of one order and pattern of holes, as dots on the measured curve of search effort. */
record TransitionPlot(RatioPlot plot, String caption) {
    /** More dots would only hide each other. */
    private static final int MOST_DOTS = 200;

    record Sample(int gridOrder, HolePattern pattern, double holeRatio, int effort) {}

    static List<TransitionPlot> of(List<Sample> puzzles) {
        return puzzles.stream()
                .collect(Collectors.groupingBy(
                        puzzle -> EffortCurve.calibrated(puzzle.gridOrder(), puzzle.pattern()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .flatMap(group -> group.getKey().map(curve -> on(curve, group.getValue())).stream())
                .toList();
    }

    private static TransitionPlot on(EffortCurve curve, List<Sample> puzzles) {
        EffortCurve.Point peak = curve.peak();
        int shown = Math.min(MOST_DOTS, puzzles.size());
        List<RatioPlot.Point> dots = IntStream.range(0, shown)
                .mapToObj(index -> puzzles.get(index * puzzles.size() / shown))
                .map(puzzle -> new RatioPlot.Point(puzzle.holeRatio(), puzzle.effort()))
                .toList();
        long atPeak = puzzles.stream()
                .filter(puzzle -> HoleRatio.holes(curve.order(), puzzle.holeRatio()) == peak.holes())
                .count();
        return new TransitionPlot(
                EffortPlot.withPuzzles(curve, new RatioPlot.Marker(peak.ratio(), "Phase transition"), dots),
                "The line is the typical effort, and each dot is one of the pack’s puzzles"
                        + (shown < puzzles.size() ? ", from a sample of " + shown : "") + ". At the peak of "
                        + peak.holes() + " holes: " + Figures.count(atPeak) + " of " + Figures.count(puzzles.size())
                        + ".");
    }
}
