package io.quasigrid.site.pack.making;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.platform.language.Languages;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import java.util.List;
import java.util.Optional;

/**
 * What a section generates, in any game.
 *
 * @param spec of which a game with clues uses only the order, the difficulty, the symmetry and the depth
 */
public record Recipe(Game game, PuzzleSpec spec) {
    /** The plainest recipe for a level. */
    static Recipe of(Level level) {
        return new Recipe(
                level.game(), level.plainSpec().withSymmetry(level.game().usualSymmetry()));
    }

    public Level level() {
        return new Level(spec.kind(), spec.difficulty(), spec.order(), game.name());
    }

    /** Why it cannot be made, in English. It is empty if it can. */
    Optional<String> refusal() {
        if (level().isPlain()) {
            return spec.refusal();
        }
        if (spec.kind() == Kind.OPEN) {
            return Optional.of(Languages.english().paragraph(level().refusal()));
        }
        if (spec.technique() != null || spec.holes() != null || spec.pattern() != HolePattern.BALANCED) {
            return Optional.of("Only plain squares take a required technique, or a ratio or pattern of holes.");
        }
        return gameSpec().refusal().map(reason -> Languages.english().paragraph(List.of(reason)));
    }

    boolean isQuick() {
        return level().isPlain() ? spec.isQuick() : spec.difficulty() == Difficulty.EASY;
    }

    /** One recipe and one seed give one puzzle. */
    MeasuredPuzzle generate(long seed) {
        return level().isPlain()
                ? MeasuredPuzzle.of(Generator.generate(spec, seed))
                : MeasuredPuzzle.generate(gameSpec(), seed);
    }

    private GameSpec gameSpec() {
        return level().gameSpec().withSymmetry(spec.symmetry()).withDeep(spec.deep());
    }
}
