package io.quasigrid.site.core.daily;

import io.quasigrid.engine.generate.CalibrationFile;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Holds a daily near the usual expected time of its level, so that a grade feels the same from day to day. {@code
 * bench/games/daily-times} measures those times.
 */
final class TimeBand {
    static final double TOLERANCE = 0.12;

    /** About half of all puzzles are in the band, so this many draws nearly always find one. */
    private static final int MOST_DRAWS = 8;

    private static final Map<Level, Integer> USUAL_SECONDS = CalibrationFile.read("daily-seconds.csv").stream()
            .collect(Collectors.toMap(
                    row -> new Level(
                            Kind.LOGIC,
                            Difficulty.valueOf(row.text("difficulty")),
                            row.integer("order"),
                            row.text("rules")),
                    row -> row.integer("seconds")));

    private TimeBand() {}

    /** The first puzzle that is in the band, or else the nearest. */
    static MeasuredPuzzle draw(Supplier<MeasuredPuzzle> generator) {
        MeasuredPuzzle best = generator.get();
        for (int draws = 1; draws < MOST_DRAWS && deviation(best) > TOLERANCE; draws++) {
            MeasuredPuzzle next = generator.get();
            best = deviation(next) < deviation(best) ? next : best;
        }
        return best;
    }

    /** As a share of the usual time. It is 0 for a level that has not been measured. */
    static double deviation(MeasuredPuzzle puzzle) {
        Integer usual = USUAL_SECONDS.get(puzzle.level());
        Integer seconds = puzzle.seconds();
        return usual == null || seconds == null ? 0 : Math.abs(seconds - usual) / (double) usual;
    }
}
