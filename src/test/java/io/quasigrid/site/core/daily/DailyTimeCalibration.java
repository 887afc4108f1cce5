package io.quasigrid.site.core.daily;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Prints calibration/daily-seconds.csv: the median expected time of each level that a daily can have. */
public final class DailyTimeCalibration {
    private static final int PUZZLES = 21;

    private DailyTimeCalibration() {}

    public static void main(String[] arguments) {
        System.out.println("rules,order,difficulty,seconds");
        for (DailySlot slot : DailySlot.values()) {
            if (slot != DailySlot.OPEN) {
                print(seed -> MeasuredPuzzle.of(Generator.generate(slot.spec().withDeep(true), seed)));
            }
        }
        for (Game game : Games.withClues()) {
            for (Difficulty difficulty : Difficulty.values()) {
                print(seed -> MeasuredPuzzle.generate(
                        new GameSpec(game, game.usualOrder(), difficulty).withDeep(true), seed));
            }
        }
    }

    private static void print(IntFunction<MeasuredPuzzle> generator) {
        List<MeasuredPuzzle> puzzles = IntStream.range(0, PUZZLES)
                .mapToObj(generator)
                .sorted(Comparator.comparing(MeasuredPuzzle::seconds))
                .toList();
        Level level = puzzles.get(0).level();
        System.out.println(level.rules() + "," + level.gridOrder() + ","
                + level.difficulty().name() + "," + puzzles.get(PUZZLES / 2).seconds());
        System.err.println(
                level + ": 10th percentile " + puzzles.get(PUZZLES / 10).seconds() + ", 90th "
                        + puzzles.get(PUZZLES * 9 / 10).seconds());
    }
}
