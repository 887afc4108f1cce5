package io.quasigrid.site.core.puzzle;

import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.generate.GameGenerator;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.game.generate.GeneratedPuzzle;
import io.quasigrid.engine.game.solve.GameGrade;
import io.quasigrid.engine.game.solve.GameGrader;
import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.Grade;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Grader;
import io.quasigrid.engine.generate.HoleRatio;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.site.core.display.Level;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A new puzzle of any game with its measures, ready to store. Measuring can take a tenth of a second, so make one
 * outside any transaction.
 *
 * @param graded its grade lists only the techniques that plain squares have
 * @param techniques all that its simplest solve uses, simplest first
 * @param seconds a person's expected time; null for an open puzzle
 */
public record MeasuredPuzzle(
        GradedPuzzle graded,
        Depth depth,
        Clues clues,
        List<NamedTechnique> techniques,
        @Nullable Integer seconds) {
    /** A plain square. */
    public static MeasuredPuzzle of(GradedPuzzle graded) {
        return new MeasuredPuzzle(
                graded,
                graded.measureDepth(),
                Clues.none(graded.givens().order()),
                List.copyOf(graded.grade().techniques()),
                secondsOf(graded));
    }

    /** A puzzle with clues. The result is empty if the techniques do not solve it. */
    public static Optional<MeasuredPuzzle> of(CluedPuzzle puzzle) {
        return GameGrader.grade(puzzle).map(grade -> of(puzzle, grade, GameGenerator.verify(puzzle, grade.solution())));
    }

    /** A new puzzle with clues. */
    public static MeasuredPuzzle generate(GameSpec spec, long seed) {
        GeneratedPuzzle made = GameGenerator.generate(spec, seed);
        return of(made.puzzle(), GameGrader.grade(made.puzzle()).orElseThrow(), made.srlsIterations());
    }

    /** A new puzzle of any game, which is not deep. {@link Level#refusal} must be empty. */
    public static MeasuredPuzzle generate(Level level, long seed) {
        return level.isPlain() ? of(Generator.generate(level.plainSpec(), seed)) : generate(level.gameSpec(), seed);
    }

    public CluedPuzzle puzzle() {
        return new CluedPuzzle(graded.givens(), clues);
    }

    public Level level() {
        return new Level(
                graded.kind(),
                graded.grade().difficulty(),
                clues.order(),
                clues.game().name());
    }

    static @Nullable Integer secondsOf(GradedPuzzle plain) {
        return plain.kind() == Kind.OPEN
                ? null
                : GameGrader.grade(CluedPuzzle.plain(plain.givens()))
                        .map(GameGrade::seconds)
                        .orElse(null);
    }

    private static MeasuredPuzzle of(CluedPuzzle puzzle, GameGrade found, long srlsIterations) {
        Set<Technique> shared = found.techniques().stream()
                .filter(Technique.class::isInstance)
                .map(Technique.class::cast)
                .collect(Collectors.toSet());
        Grade grade = new Grade(
                found.difficulty(),
                found.effort(),
                shared,
                HoleRatio.of(puzzle.givens()),
                srlsIterations,
                false,
                Grader.VERSION);
        return new MeasuredPuzzle(
                new GradedPuzzle(Kind.LOGIC, puzzle.givens(), found.solution(), grade),
                GameGrader.depth(puzzle, found.solution()),
                puzzle.clues(),
                found.techniques(),
                found.seconds());
    }
}
