package io.quasigrid.site.core.daily;

import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.inject.Singleton;

/** Generates a daily's puzzle. It is a bean so that tests, which live through hundreds of days, can reuse puzzles. */
@Singleton
class DailyGenerator {
    MeasuredPuzzle generate(PuzzleSpec spec) {
        return MeasuredPuzzle.of(Generator.generate(spec, Puzzles.secretSeed()));
    }

    MeasuredPuzzle generate(GameSpec spec) {
        return MeasuredPuzzle.generate(spec, Puzzles.secretSeed());
    }
}
