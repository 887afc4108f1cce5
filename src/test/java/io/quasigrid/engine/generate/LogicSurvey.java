package io.quasigrid.engine.generate;

import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Prints calibration/logic.csv: how many dug squares come out at each difficulty, and use each technique. */
public final class LogicSurvey {
    private LogicSurvey() {}

    public static void main(String[] args) {
        System.out.println("order,difficulty,symmetry,squares,puzzles,"
                + Arrays.stream(Technique.values()).map(Technique::slug).collect(Collectors.joining(",")));
        for (int order = PuzzleSpec.MIN_LOGIC_ORDER; order <= PuzzleSpec.MAX_LOGIC_ORDER; order++) {
            for (Difficulty difficulty : Difficulty.values()) {
                for (Symmetry symmetry : Symmetry.values()) {
                    System.out.println(row(order, difficulty, symmetry));
                }
            }
        }
    }

    /** Larger squares cost more to dig, so they get fewer: each row is about the same work, two or three seconds. */
    static String row(int order, Difficulty difficulty, Symmetry symmetry) {
        int squares = (int) ((difficulty == Difficulty.EASY ? 1e6 : 14e6) / StrictMath.pow(order, 3.4));
        LogicSearch search = new LogicSearch(order, difficulty, symmetry, new SplittableRandom(order));
        Map<Technique, Integer> uses = new EnumMap<>(Technique.class);
        int puzzles = 0;
        for (int square = 0; square < squares; square++) {
            var find = search.tryOneSquare();
            if (find.isPresent()) {
                puzzles++;
                find.get().path().techniques().forEach(technique -> uses.merge(technique, 1, Integer::sum));
            }
        }
        return order + "," + difficulty + "," + symmetry + "," + squares + "," + puzzles + ","
                + Arrays.stream(Technique.values())
                        .map(technique -> uses.getOrDefault(technique, 0).toString())
                        .collect(Collectors.joining(","));
    }
}
