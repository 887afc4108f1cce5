package io.quasigrid.engine.generate;

import io.quasigrid.engine.SupportedApi;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Search effort and uniqueness against the hole ratio, at one order: the phase transition, as measured. */
@SupportedApi
public record EffortCurve(int order, HolePattern pattern, List<Point> points) {
    public static final String CSV_HEADER =
            "order,pattern,ratio,holes,puzzles,effort,srls_iterations,exact_nodes,unique_share,unsettled_share";

    /**
     * The counts are geometric means over the puzzles.
     *
     * @param uniqueShare the share proved to have one solution
     * @param unsettledShare the share on which a work limit stopped SRLS or the test of uniqueness
     */
    public record Point(
            double ratio,
            int holes,
            int puzzles,
            double effort,
            double srlsIterations,
            double exactNodes,
            double uniqueShare,
            double unsettledShare) {}

    public EffortCurve {
        points = List.copyOf(points);
    }

    /** The curve that grading uses, which exists for orders 8 to 30. */
    public static Optional<EffortCurve> calibrated(int order, HolePattern pattern) {
        return Optional.ofNullable(Calibration.POINTS.get(order + " " + pattern))
                .map(points -> new EffortCurve(order, pattern, points));
    }

    public Point peak() {
        return points.stream().max(Comparator.comparingDouble(Point::effort)).orElseThrow();
    }

    /** The ratio at which effort first rises to this much, or that of the peak if it never does. */
    double ratioReaching(double effort) {
        for (int index = 0; index < points.size(); index++) {
            Point above = points.get(index);
            if (above.effort() >= effort) {
                if (index == 0) {
                    return above.ratio();
                }
                Point below = points.get(index - 1);
                double share = (StrictMath.log1p(effort) - StrictMath.log1p(below.effort()))
                        / (StrictMath.log1p(above.effort()) - StrictMath.log1p(below.effort()));
                return below.ratio() + share * (above.ratio() - below.ratio());
            }
        }
        return peak().ratio();
    }

    /** The typical effort at a ratio, interpolated on a logarithmic scale. */
    double effortAt(double ratio) {
        Point below = points.get(0);
        for (Point above : points) {
            if (above.ratio() > ratio && below.ratio() <= ratio) {
                double share = (ratio - below.ratio()) / (above.ratio() - below.ratio());
                return StrictMath.expm1(
                        (1 - share) * StrictMath.log1p(below.effort()) + share * StrictMath.log1p(above.effort()));
            }
            below = above.ratio() <= ratio ? above : below;
        }
        return below.effort();
    }

    /** The points under {@link #CSV_HEADER}. */
    public String toCsv() {
        return points.stream()
                .map(point -> String.format(
                        Locale.ROOT,
                        "%d,%s,%.2f,%d,%d,%.1f,%.1f,%.1f,%.3f,%.3f\n",
                        order,
                        pattern,
                        point.ratio(),
                        point.holes(),
                        point.puzzles(),
                        point.effort(),
                        point.srlsIterations(),
                        point.exactNodes(),
                        point.uniqueShare(),
                        point.unsettledShare()))
                .collect(Collectors.joining("", CSV_HEADER + "\n", ""));
    }

    /** The plot that {@code sweep} writes: a stand-alone SVG file, whose plot-* classes can be restyled. */
    public String toSvg() {
        return new EffortCurveSvg(this).draw(null);
    }

    /** The plot with one ratio marked. */
    public String toSvg(double markedRatio, String label) {
        return new EffortCurveSvg(this).draw(new EffortCurveSvg.Marker(markedRatio, label));
    }

    /** Read on first use, which logic puzzles never make. */
    private static final class Calibration {
        static final Map<String, List<Point>> POINTS = CalibrationFile.read("open.csv").stream()
                .collect(Collectors.groupingBy(
                        row -> row.text("order") + " " + row.text("pattern"),
                        Collectors.mapping(Calibration::point, Collectors.toUnmodifiableList())));

        private static Point point(CalibrationFile.Row row) {
            return new Point(
                    row.number("ratio"),
                    row.integer("holes"),
                    row.integer("puzzles"),
                    row.number("effort"),
                    row.number("srls_iterations"),
                    row.number("exact_nodes"),
                    row.number("unique_share"),
                    row.number("unsettled_share"));
        }
    }
}
