package io.quasigrid.site.training.learn;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.generate.EffortCurve;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.daily.Dailies;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.core.plot.EffortPlot;
import io.quasigrid.site.core.plot.RatioPlot;
import io.quasigrid.site.core.plot.RatioPlot.Marker;
import io.quasigrid.site.core.puzzle.Puzzle;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The measured phase transition, with today's open puzzle marked. It shows that puzzle's grade and none of its cells. */
@Path("/why")
@Produces(MediaType.TEXT_HTML)
@Blocking
class WhyPage {
    private final GuessOddsPlot odds = GuessOddsPlot.load();
    private final Dailies dailies;

    WhyPage(Dailies dailies) {
        this.dailies = dailies;
    }

    /** One order's curve, with its numbers rounded for reading. */
    record Figure(int order, RatioPlot plot, Row peak, int puzzles, List<Row> rows) {
        static Figure of(EffortCurve curve, @Nullable Marker marker) {
            return new Figure(
                    curve.order(),
                    EffortPlot.of(curve, marker),
                    Row.of(curve.peak()),
                    curve.peak().puzzles(),
                    curve.points().stream().map(Row::of).toList());
        }
    }

    record Row(String ratio, int holes, String effort, long uniquePercent) {
        static Row of(EffortCurve.Point point) {
            return new Row(
                    Figures.decimal(point.ratio()),
                    point.holes(),
                    Figures.count(Math.round(point.effort())),
                    Math.round(100 * point.uniqueShare()));
        }
    }

    @GET
    public TemplateInstance show() {
        Puzzle today = dailies.today().stream()
                .filter(puzzle -> puzzle.kind == Kind.OPEN)
                .findFirst()
                .orElseThrow();
        EffortCurve small =
                EffortCurve.calibrated(today.order, HolePattern.BALANCED).orElseThrow();
        EffortCurve large = EffortCurve.calibrated(PuzzleSpec.MAX_VERIFIED_ORDER, HolePattern.BALANCED)
                .orElseThrow();
        return Templates.why(
                today,
                Figure.of(small, new Marker(today.holeRatio, Language.current().text(Message.of("why.today.title")))),
                Figure.of(large, null),
                odds,
                odds.with(today));
    }
}
