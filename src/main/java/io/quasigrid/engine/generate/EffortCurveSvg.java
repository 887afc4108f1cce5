package io.quasigrid.engine.generate;

import io.quasigrid.engine.generate.EffortCurve.Point;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes an effort curve as a stand-alone SVG file, with its own colours: two panels over one axis of hole ratios. */
final class EffortCurveSvg {
    private static final int WIDTH = 440;
    private static final int HEIGHT = 400;
    private static final int LEFT = 52;
    private static final int RIGHT = WIDTH - 18;
    private static final int EFFORT_TOP = 52;
    private static final int EFFORT_BOTTOM = 226;
    private static final int UNIQUE_TOP = 274;
    private static final int UNIQUE_BOTTOM = 350;
    /** Below this peak the axis is linear, because a logarithmic one would make the peak hard to see. */
    private static final int LOG_SCALE_FROM = 400;

    record Marker(double ratio, String label) {}

    private final EffortCurve curve;
    private final List<Point> points;
    private final boolean logarithmic;
    private final int ticks;
    private final long tickStep;
    private final StringBuilder svg = new StringBuilder();

    EffortCurveSvg(EffortCurve curve) {
        this.curve = curve;
        points = curve.points();
        double peak = Math.max(1, curve.peak().effort());
        logarithmic = peak >= LOG_SCALE_FROM;
        tickStep = peak <= 50 ? 10 : peak <= 100 ? 20 : peak <= 250 ? 50 : 100;
        ticks = (int) Math.ceil(logarithmic ? Math.log10(peak) : peak / (double) tickStep);
    }

    String draw(@Nullable Marker marker) {
        svg.append("<svg xmlns='http://www.w3.org/2000/svg' class='plot' viewBox='0 0 " + WIDTH + " " + HEIGHT
                + "' role='img' font-family='system-ui, sans-serif' font-size='14'>\n");
        svg.append("<title>At order " + curve.order() + " with " + curve.pattern()
                + " holes, search effort peaks at a hole ratio of "
                + fixed(curve.peak().ratio(), 2) + ".</title>\n");
        svg.append("<rect class='plot-paper' width='" + WIDTH + "' height='" + HEIGHT + "' fill='#fff'/>\n");
        drawAxes();
        series("plot-effort", "#c2410c", point -> effortY(point.effort()), EFFORT_BOTTOM);
        series("plot-unique", "#1d4ed8", point -> uniqueY(point.uniqueShare()), UNIQUE_BOTTOM);
        if (marker != null) {
            drawMarker(marker);
        }
        return svg.append("</svg>\n").toString();
    }

    private void drawAxes() {
        String size = curve.order() + "×" + curve.order();
        text("plot-heading", 4, 18, "start", "Search effort, " + size + (logarithmic ? " (log scale)" : ""));
        for (int tick = 0; tick <= ticks; tick++) {
            long effort = logarithmic ? (long) Math.pow(10, tick) : tick * tickStep;
            gridLine(effortY((double) effort), abbreviated(effort));
        }
        text("plot-heading", 4, UNIQUE_TOP - 16, "start", "Puzzles with only one solution");
        for (int percent = 0; percent <= 100; percent += 50) {
            gridLine(uniqueY(percent / 100.0), percent + "%");
        }
        for (int index = 0; index < points.size(); index += 4) {
            double ratio = points.get(index).ratio();
            text("plot-label", x(ratio), UNIQUE_BOTTOM + 20, "middle", fixed(ratio, 1));
        }
        text("plot-label", (LEFT + RIGHT) / 2.0, HEIGHT - 8, "middle", "Hole ratio: holes ÷ order^1.55");
    }

    private void drawMarker(Marker marker) {
        double x = Math.min(RIGHT, Math.max(LEFT, x(marker.ratio())));
        svg.append("<path class='plot-marker' d='M" + fixed(x, 1) + " " + (EFFORT_TOP - 8) + "V" + EFFORT_BOTTOM + "m0 "
                + (UNIQUE_TOP - EFFORT_BOTTOM) + "V" + UNIQUE_BOTTOM
                + "' stroke='#222' stroke-width='1.5' stroke-dasharray='4 3'/>\n");
        String anchor = x < LEFT + 60 ? "start" : x > RIGHT - 60 ? "end" : "middle";
        text("plot-heading", x, EFFORT_TOP - 13, anchor, marker.label());
    }

    private void series(String name, String colour, ToDoubleFunction<Point> y, int floor) {
        String line = points.stream()
                .map(point -> fixed(x(point.ratio()), 1) + "," + fixed(y.applyAsDouble(point), 1))
                .collect(Collectors.joining(" "));
        svg.append("<g class='" + name + "' fill='" + colour + "' stroke='" + colour + "'>");
        svg.append("<polygon points='" + LEFT + "," + floor + " " + line + " " + RIGHT + "," + floor
                + "' stroke='none' fill-opacity='0.12'/>");
        svg.append("<polyline points='" + line + "' fill='none' stroke-width='2.5' stroke-linejoin='round'/></g>\n");
    }

    private void gridLine(double y, String label) {
        svg.append("<path class='plot-grid' d='M" + LEFT + " " + fixed(y, 1) + "H" + RIGHT + "' stroke='#ddd'/>\n");
        text("plot-label", LEFT - 8, y + 5, "end", label);
    }

    private void text(String name, double x, double y, String anchor, String words) {
        String look = name.equals("plot-heading") ? "fill='#222' font-weight='600'" : "fill='#555'";
        svg.append("<text class='" + name + "' x='" + fixed(x, 1) + "' y='" + fixed(y, 1) + "' text-anchor='" + anchor
                + "' " + look + ">" + words.replace("&", "&amp;").replace("<", "&lt;") + "</text>\n");
    }

    private double x(double ratio) {
        double first = points.get(0).ratio();
        return LEFT
                + (RIGHT - LEFT)
                        * (ratio - first)
                        / (points.get(points.size() - 1).ratio() - first);
    }

    private double effortY(double effort) {
        double height = logarithmic ? Math.log10(Math.max(1, effort)) : effort / (double) tickStep;
        return EFFORT_BOTTOM - (EFFORT_BOTTOM - EFFORT_TOP) * height / ticks;
    }

    private static double uniqueY(double share) {
        return UNIQUE_BOTTOM - (UNIQUE_BOTTOM - UNIQUE_TOP) * share;
    }

    private static String abbreviated(long count) {
        return count >= 1_000_000
                ? count / 1_000_000 + "M"
                : count >= 1_000 ? count / 1_000 + "k" : Long.toString(count);
    }

    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
