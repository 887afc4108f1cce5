package io.quasigrid.site.training.learn;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.core.plot.RatioPlot;
import io.quasigrid.site.core.plot.RatioPlot.Dot;
import io.quasigrid.site.core.plot.RatioPlot.Panel;
import io.quasigrid.site.core.plot.RatioPlot.Tick;
import io.quasigrid.site.core.puzzle.Puzzle;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Guess odds against the hole ratio at one order, on the same horizontal axis as the plot of search effort. */
record GuessOddsPlot(List<Point> points) {
    /** The odds are means over that many random puzzles with balanced holes. */
    record Point(double ratio, int holes, int puzzles, double guessOdds) {}

    /** Reads the table that bench/calibrate writes. */
    static GuessOddsPlot load() {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (InputStream in = GuessOddsPlot.class.getResourceAsStream("/calibration/guess-odds.csv");
                CSVParser table = CSVParser.parse(Objects.requireNonNull(in), UTF_8, format)) {
            return new GuessOddsPlot(table.stream()
                    .map(row -> new Point(
                            Double.parseDouble(row.get("ratio")),
                            Integer.parseInt(row.get("holes")),
                            Integer.parseInt(row.get("puzzles")),
                            Double.parseDouble(row.get("guess_odds"))))
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Point lowest() {
        return points.stream().min(Comparator.comparingDouble(Point::guessOdds)).orElseThrow();
    }

    public Point last() {
        return points.get(points.size() - 1);
    }

    /** The layout, with a dot for today's open puzzle if its odds have been measured. */
    RatioPlot with(Puzzle today) {
        Language language = Language.current();
        Double odds = today.guessOdds;
        Dot dot = odds == null
                ? null
                : new Dot(
                        today.holeRatio,
                        odds,
                        language.text(Message.of("plot.odds.today").with("odds", Figures.odds(odds))));
        List<Tick> ticks = IntStream.of(0, 25, 50, 75, 100)
                .mapToObj(percent -> new Tick(percent / 100.0, percent + "%"))
                .toList();
        List<RatioPlot.Point> line = points.stream()
                .map(point -> new RatioPlot.Point(point.ratio(), point.guessOdds()))
                .toList();
        String heading = language.text(Message.of("plot.odds.heading"));
        Panel panel = new Panel(heading, "plot-odds", 40, 240, false, ticks, line, dot);
        String title = language.text(Message.of("plot.odds.summary")
                .with("ratio", Figures.decimal(lowest().ratio()))
                .with("odds", Figures.odds(lowest().guessOdds())));
        return new RatioPlot(title, List.of(panel), null);
    }
}
