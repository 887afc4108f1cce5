package io.quasigrid.site.admin.dashboard;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.site.core.puzzle.ExpectedTimes;
import java.util.List;

/**
 * Expected against real times, with one point for each puzzle. Both axes are logarithmic, and lengths are percentages
 * of the plot.
 */
record TimePlot(List<Point> points, List<Tick> ticks, List<ExpectedTimes.Scale> scales) {
    private static final double SHORTEST_SECONDS = 15;
    private static final double LONGEST_SECONDS = 2 * 60 * 60;
    private static final List<Integer> TICK_MINUTES = List.of(1, 3, 10, 30);

    /** @param series the place of its game among all games, from 1 */
    record Point(UsageStatistics.PuzzleTime time, int series, double x, double y) {}

    record Tick(int minutes, double x, double y) {}

    static TimePlot of(List<UsageStatistics.PuzzleTime> times, ExpectedTimes expected) {
        List<String> games = Games.all().stream().map(Game::name).toList();
        return new TimePlot(
                times.stream()
                        .map(time -> new Point(
                                time,
                                games.indexOf(time.rules()) + 1,
                                along(time.seconds()),
                                100 - along(time.medianMillis() / 1000.0)))
                        .toList(),
                TICK_MINUTES.stream()
                        .map(minutes -> new Tick(minutes, along(60 * minutes), 100 - along(60 * minutes)))
                        .toList(),
                games.stream().map(expected::scaleOf).toList());
    }

    public int leastSolves() {
        return ExpectedTimes.LEAST_SOLVES;
    }

    private static double along(double seconds) {
        double share = Math.log(seconds / SHORTEST_SECONDS) / Math.log(LONGEST_SECONDS / SHORTEST_SECONDS);
        return 100 * Math.max(0, Math.min(1, share));
    }
}
