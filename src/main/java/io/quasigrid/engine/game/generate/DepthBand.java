package io.quasigrid.engine.game.generate;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.generate.CalibrationFile;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.Difficulty;
import java.util.List;
import java.util.Optional;

/**
 * What a deep puzzle of one game, order and difficulty must measure. {@code bench/games/bands} measures the bands.
 *
 * @param walls at least this many
 * @param leastOdds its guess odds are above this
 * @param mostOdds and no more than this
 */
record DepthBand(int walls, double leastOdds, double mostOdds) {
    private static final List<CalibrationFile.Row> ROWS = CalibrationFile.read("game-depth.csv");

    static Optional<DepthBand> of(Game game, int order, Difficulty difficulty) {
        return ROWS.stream()
                .filter(row -> row.text("rules").equals(game.name())
                        && row.integer("order") == order
                        && row.text("difficulty").equals(difficulty.toString()))
                .map(row -> new DepthBand(row.integer("walls"), row.number("least_odds"), row.number("most_odds")))
                .findFirst();
    }

    boolean holds(Depth depth) {
        return depth.walls() >= walls && depth.guessOdds() > leastOdds && depth.guessOdds() <= mostOdds;
    }
}
