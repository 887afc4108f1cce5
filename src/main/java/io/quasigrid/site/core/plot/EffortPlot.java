package io.quasigrid.site.core.plot;

import io.quasigrid.engine.generate.EffortCurve;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.core.plot.RatioPlot.Marker;
import io.quasigrid.site.core.plot.RatioPlot.Panel;
import io.quasigrid.site.core.plot.RatioPlot.Point;
import io.quasigrid.site.core.plot.RatioPlot.Tick;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out an effort curve in two panels: search effort, and the share of puzzles with one solution. */
public final class EffortPlot {
    /** Below this peak the axis is linear, because a logarithmic one would make the peak hard to see. */
    private static final int LOG_SCALE_FROM = 400;

    private EffortPlot() {}

    public static RatioPlot of(EffortCurve curve, @Nullable Marker marker) {
        return new RatioPlot(title(curve), List.of(effort(curve, List.of()), uniqueness(curve)), marker);
    }

    /** The panel of effort alone, with some puzzles on it. The height of each is its search effort. */
    public static RatioPlot withPuzzles(EffortCurve curve, Marker marker, List<Point> puzzles) {
        return new RatioPlot(title(curve), List.of(effort(curve, puzzles)), marker);
    }

    private static String title(EffortCurve curve) {
        return Language.current()
                .text(Message.of("plot.effort.summary")
                        .with("order", curve.order())
                        .with("pattern", curve.pattern())
                        .with("ratio", Figures.decimal(curve.peak().ratio())));
    }

    private static Panel effort(EffortCurve curve, List<Point> puzzles) {
        double peak = puzzles.stream()
                .mapToDouble(Point::height)
                .reduce(Math.max(1, curve.peak().effort()), Math::max);
        boolean log = peak >= LOG_SCALE_FROM;
        long step = peak <= 50 ? 10 : peak <= 100 ? 20 : peak <= 250 ? 50 : 100;
        DoubleUnaryOperator inTicks = effort -> log ? Math.log10(Math.max(1, effort)) : effort / step;
        int topTick = Math.max(1, (int) Math.ceil(inTicks.applyAsDouble(peak)));
        List<Tick> ticks = IntStream.rangeClosed(0, topTick)
                .mapToObj(tick ->
                        new Tick((double) tick / topTick, abbreviated(log ? (long) Math.pow(10, tick) : tick * step)))
                .toList();
        Message heading = log
                ? Message.of("plot.effort.logarithmic").with("order", curve.order())
                : Message.of("plot.effort.linear").with("order", curve.order());
        List<Point> points = points(curve, point -> inTicks.applyAsDouble(point.effort()) / topTick);
        List<Point> samples = puzzles.stream()
                .map(puzzle -> new Point(puzzle.ratio(), inTicks.applyAsDouble(puzzle.height()) / topTick))
                .toList();
        return new Panel(Language.current().text(heading), "plot-effort", 52, 226, true, ticks, points, null, samples);
    }

    private static Panel uniqueness(EffortCurve curve) {
        List<Tick> ticks = List.of(new Tick(0, "0%"), new Tick(0.5, "50%"), new Tick(1, "100%"));
        List<Point> points = points(curve, EffortCurve.Point::uniqueShare);
        String heading = Language.current().text(Message.of("plot.unique"));
        return new Panel(heading, "plot-unique", 274, 350, true, ticks, points, null);
    }

    private static List<Point> points(EffortCurve curve, ToDoubleFunction<EffortCurve.Point> height) {
        return curve.points().stream()
                .map(point -> new Point(point.ratio(), height.applyAsDouble(point)))
                .toList();
    }

    private static String abbreviated(long count) {
        return count >= 1_000_000
                ? count / 1_000_000 + "M"
                : count >= 1_000 ? count / 1_000 + "k" : Long.toString(count);
    }
}
