package io.quasigrid.engine.game.generate;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.solve.ClueSrls;
import io.quasigrid.engine.game.solve.ExactSearch;
import io.quasigrid.engine.game.solve.GameGrader;
import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.Grade;
import io.quasigrid.engine.generate.UnmakeableException;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Checkpoints;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.English;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Makes puzzles of any game. One spec and one seed give one puzzle, on any machine and any thread. The plain squares of
 * commands and the site come from {@link Generator}, whose seeded output is fixed.
 */
@SupportedApi
public final class GameGenerator {
    /** Thousands of times what the rarest spec needs, so this only guards against a stale calibration. */
    private static final int MOST_TRIES = 10_000_000;

    /** After so many swaps, which is rare, the exact search verifies the puzzle instead; see docs/internals/games.md. */
    private static final long MOST_SRLS_ITERATIONS = 100_000;

    private GameGenerator() {}

    /**
     * A puzzle of exactly the difficulty asked, which has been completed again from its givens and clues alone.
     *
     * @throws UnmakeableException at once, if the spec cannot be made
     * @throws java.util.concurrent.CancellationException if the thread is interrupted, which it stays
     */
    public static GeneratedPuzzle generate(GameSpec spec, long seed) {
        spec.refusal().ifPresent(reason -> {
            throw new UnmakeableException(English.paragraph(List.of(reason)));
        });
        return generate(
                spec,
                spec.hasBand()
                        ? DepthBand.of(spec.game(), spec.order(), spec.difficulty())
                                .orElseThrow()
                        : null,
                seed);
    }

    /** A puzzle with at least so many walls and any guess odds, for measuring the bands. It may never be found. */
    @Internal
    public static GeneratedPuzzle withWalls(GameSpec spec, int walls, long seed) {
        return generate(spec, new DepthBand(walls, 0, 1), seed);
    }

    private static GeneratedPuzzle generate(GameSpec spec, @Nullable DepthBand band, long seed) {
        TechniqueDigger digger = new TechniqueDigger(spec, band == null ? 0 : band.walls(), new SplittableRandom(seed));
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            if (spec.game().dig(digger) && digger.isHardEnough()) {
                CluedPuzzle puzzle = digger.puzzle();
                Square solution = digger.solution();
                if (band == null || band.holds(GameGrader.depth(puzzle, solution))) {
                    return new GeneratedPuzzle(puzzle, solution, spec.difficulty(), verify(puzzle, solution));
                }
            }
        }
        throw new UnmakeableException("No such puzzle turned up in ten million tries.");
    }

    /** Completes the puzzle without its solution, and gives the iterations that SRLS took. */
    @Internal
    public static long verify(CluedPuzzle puzzle, Square solution) {
        Optional<ClueSrls.Completion> completion = ClueSrls.complete(puzzle, 1, MOST_SRLS_ITERATIONS);
        Square found = completion.isPresent()
                ? completion.get().solution()
                : ExactSearch.findOne(puzzle, Budget.ofIterations(Long.MAX_VALUE))
                        .solution();
        Checkpoints.reachOrCancel();
        if (!Objects.equals(solution, found) || !puzzle.isSolvedBy(solution)) {
            throw new IllegalStateException("A generated puzzle did not lead back to its solution: " + puzzle);
        }
        return completion.map(ClueSrls.Completion::iterations).orElse(Grade.NOT_COMPLETED);
    }
}
