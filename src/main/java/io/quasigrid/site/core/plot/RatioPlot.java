package io.quasigrid.site.core.plot;

import io.quasigrid.platform.language.Language;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Line plots, one above another, over one axis of hole ratios. Positions are in the units of the SVG's view box, and a
 * height runs from 0 at the bottom of a panel to 1 at its top.
 *
 * @param title what a screen reader says
 * @param marker a dashed line through every panel
 */
public record RatioPlot(
        String title, List<Panel> panels, @Nullable Marker marker) {
    private static final int LEFT = 52;
    private static final int RIGHT = 422;
    private static final int AXIS_HEIGHT = 50;
    private static final int HALF_LABEL_WIDTH = 60;
    private static final List<Double> RATIO_TICKS = List.of(1.2, 1.4, 1.6, 1.8, 2.0, 2.2);

    public record Point(double ratio, double height) {}

    public record Tick(double height, String label) {}

    public record Marker(double ratio, String label) {}

    public record Dot(double ratio, double height, String label) {}

    /**
     * @param style the class in plot.css that colours its line
     * @param samples single puzzles, drawn as small circles beside the line
     */
    public record Panel(
            String heading,
            String style,
            int top,
            int bottom,
            boolean shaded,
            List<Tick> ticks,
            List<Point> points,
            @Nullable Dot dot,
            List<Point> samples) {
        public Panel(
                String heading,
                String style,
                int top,
                int bottom,
                boolean shaded,
                List<Tick> ticks,
                List<Point> points,
                @Nullable Dot dot) {
            this(heading, style, top, bottom, shaded, ticks, points, dot, List.of());
        }

        public String y(double height) {
            return coordinate(bottom - (bottom - top) * height);
        }
    }

    /** For use outside a template. */
    public String toSvg() {
        return Templates.ratioPlot(this).render();
    }

    public int left() {
        return LEFT;
    }

    public int right() {
        return RIGHT;
    }

    public int bottom() {
        return panels.get(panels.size() - 1).bottom();
    }

    public int height() {
        return bottom() + AXIS_HEIGHT;
    }

    public List<Double> ratioTicks() {
        return RATIO_TICKS;
    }

    public String tickLabel(double ratio) {
        return String.format(Language.current().locale(), "%.1f", ratio);
    }

    public String x(double ratio) {
        return coordinate(position(ratio));
    }

    /** With a decimal point in every language. */
    private static String coordinate(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    /** The text-anchor that keeps a label at this ratio inside the plot. */
    public String anchor(double ratio) {
        double x = position(ratio);
        return x < LEFT + HALF_LABEL_WIDTH ? "start" : x > RIGHT - HALF_LABEL_WIDTH ? "end" : "middle";
    }

    public String line(Panel panel) {
        return panel.points().stream()
                .map(point -> x(point.ratio()) + "," + panel.y(point.height()))
                .collect(Collectors.joining(" "));
    }

    /** A ratio outside the plot goes at its edge. */
    private double position(double ratio) {
        List<Point> points = panels.get(0).points();
        double least = points.get(0).ratio();
        double share = (ratio - least) / (points.get(points.size() - 1).ratio() - least);
        return LEFT + (RIGHT - LEFT) * Math.max(0, Math.min(1, share));
    }
}
