package io.quasigrid.engine.game.generate;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.solve.GameGrader;
import io.quasigrid.engine.generate.Grade;
import io.quasigrid.engine.logic.Difficulty;
import java.util.Arrays;

/** Times the generator on one thread for every game, order and difficulty, and says how SRLS fared. */
public final class GenerationSurvey {
    private GenerationSurvey() {}

    /** The arguments are the puzzles of each kind, the first seed, and "deep" or nothing. */
    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[0]);
        System.out.println(
                "rules order difficulty: median ms, p95 ms; SRLS median swaps, not completed; median expected seconds");
        for (Game game : Games.withClues()) {
            for (int order : game.orders()) {
                for (Difficulty difficulty : Difficulty.values()) {
                    GameSpec spec = new GameSpec(game, order, difficulty).withDeep(arguments.length > 2);
                    if (spec.refusal().isEmpty()) {
                        survey(spec, count, Long.parseLong(arguments[1]));
                    }
                }
            }
        }
    }

    private static void survey(GameSpec spec, int count, long firstSeed) {
        double[] millis = new double[count];
        long[] swaps = new long[count];
        int[] seconds = new int[count];
        for (int index = 0; index < count; index++) {
            long started = System.nanoTime();
            GeneratedPuzzle made = GameGenerator.generate(spec, firstSeed + index);
            millis[index] = (System.nanoTime() - started) / 1e6;
            swaps[index] = made.srlsIterations();
            seconds[index] = GameGrader.grade(made.puzzle()).orElseThrow().seconds();
        }
        Arrays.sort(millis);
        Arrays.sort(swaps);
        Arrays.sort(seconds);
        System.out.printf(
                "%s %d %s: %.2f, %.2f; %d, %d; %d%n",
                spec.game().name(),
                spec.order(),
                spec.difficulty(),
                millis[count / 2],
                millis[count * 95 / 100],
                swaps[count / 2],
                Arrays.stream(swaps).filter(made -> made == Grade.NOT_COMPLETED).count(),
                seconds[count / 2]);
    }
}
