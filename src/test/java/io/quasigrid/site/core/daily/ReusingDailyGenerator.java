package io.quasigrid.site.core.daily;

import io.quarkus.test.Mock;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Makes real dailies for the first days, and then deals the costly ones again in turn. Nearly every test begins a day of
 * its own, and making each day afresh took a third of the site tests' processor time.
 */
@Mock
@Singleton
class ReusingDailyGenerator extends DailyGenerator {
    /** More than the days that are made ahead, so that no two dailies of one test are the same. */
    private static final int DISTINCT_DAYS = 24;

    private final Map<PuzzleSpec, Queue<MeasuredPuzzle>> made = new ConcurrentHashMap<>();

    private final Map<GameSpec, MeasuredPuzzle> withClues = new ConcurrentHashMap<>();

    @Override
    MeasuredPuzzle generate(GameSpec spec) {
        return withClues.computeIfAbsent(spec, super::generate);
    }

    @Override
    MeasuredPuzzle generate(PuzzleSpec spec) {
        if (spec.difficulty() == Difficulty.EASY || spec.deep()) {
            return super.generate(spec);
        }
        Queue<MeasuredPuzzle> earlier = made.computeIfAbsent(spec, unused -> new ConcurrentLinkedQueue<>());
        MeasuredPuzzle puzzle = earlier.size() < DISTINCT_DAYS ? super.generate(spec) : earlier.remove();
        earlier.add(puzzle);
        return puzzle;
    }
}
