package io.quasigrid.site.learn;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quasigrid.site.display.Figures;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Guess odds against the hole ratio at one order, on the same horizontal axis as the plot of search effort. */
record GuessOddsPlot(List<Point> points) {
    private static final int LEFT = 52;
    private static final int RIGHT = 422;
    private static final int TOP = 40;
    private static final int BOTTOM = 240;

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

    public String line() {
        return points.stream()
                .map(point -> x(point.ratio()) + "," + y(point.guessOdds()))
                .collect(Collectors.joining(" "));
    }

    public List<Double> ratioTicks() {
        return List.of(1.2, 1.4, 1.6, 1.8, 2.0, 2.2);
    }

    public List<Double> oddsTicks() {
        return List.of(0.0, 0.25, 0.5, 0.75, 1.0);
    }

    public String x(double ratio) {
        double first = points.get(0).ratio();
        return Figures.decimal(LEFT + (RIGHT - LEFT) * (ratio - first) / (last().ratio() - first));
    }

    public String y(double odds) {
        return Figures.decimal(BOTTOM - (BOTTOM - TOP) * odds);
    }
}
