package io.quasigrid.site.pack.editing;

import io.quasigrid.engine.generate.EffortCurve;
import io.quasigrid.engine.generate.HoleRatio;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.site.core.plot.EffortPlot;
import io.quasigrid.site.core.plot.RatioPlot.Marker;
import java.util.List;

/** The measured phase transition for an open section: its plot, and the hole ratios at the plot's two ends and at its peak. */
record Curve(String svg, double least, double most, double peak) {
    static Curve of(PuzzleSpec spec) {
        EffortCurve curve = EffortCurve.calibrated(spec.order(), spec.pattern()).orElseThrow();
        List<EffortCurve.Point> points = curve.points();
        Integer holes = spec.holes();
        Marker marker = holes == null
                ? null
                : new Marker(
                        HoleRatio.of(spec.order(), holes),
                        (holes == curve.peak().holes() ? "Peak: " : "") + holes + " holes");
        return new Curve(
                EffortPlot.of(curve, marker).toSvg(),
                points.get(0).ratio(),
                points.get(points.size() - 1).ratio(),
                curve.peak().ratio());
    }
}
