package io.quasigrid.site.pack.making;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.platform.jobs.BackgroundThrottle;
import io.quasigrid.platform.limits.ConcurrencyLimiter;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.puzzle.Puzzles;
import io.quasigrid.site.pack.PackContents;
import io.quasigrid.site.pack.PackPuzzle;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;

/** Makes one puzzle to take another's place, while the editor waits. */
@Singleton
public final class ReplacementGenerator {
    private static final Duration PATIENCE = Duration.ofSeconds(50);

    private final ConcurrencyLimiter limiter =
            ConcurrencyLimiter.withoutQueue(1, "Another puzzle is being replaced. Please try again in a moment.");
    private final Jdbi jdbi;
    private final PackContents contents;
    private final BackgroundThrottle throttle;

    ReplacementGenerator(Jdbi jdbi, PackContents contents, BackgroundThrottle throttle) {
        this.jdbi = jdbi;
        this.contents = contents;
        this.throttle = throttle;
    }

    /** A puzzle that the pack lacks, from the old one's section or, in an imported pack, of its size and grade. */
    public GradedPuzzle forPuzzle(long packId, PackPuzzle old) {
        PuzzleSpec spec = jdbi.withHandle(sql -> PackPlan.load(sql, packId))
                .specAt(old.madeAt())
                .orElseGet(() -> new PuzzleSpec(old.kind(), old.order(), old.difficulty()));
        spec.refusal().ifPresent(sentence -> {
            throw Problem.conflict(sentence);
        });
        return limiter.run(() -> TimedSearch.run(throttle, PATIENCE, () -> search(packId, spec)))
                .orElseThrow(() -> Problem.unavailable(
                        "No such puzzle turned up in " + PATIENCE.toSeconds() + " seconds. Try again."))
                .orElseThrow(() -> Problem.conflict("The pack already holds nearly every such puzzle."));
    }

    private Optional<GradedPuzzle> search(long packId, PuzzleSpec spec) {
        return Stream.generate(() -> Generator.generate(spec, Puzzles.secretSeed()))
                .limit(PackPuzzleGenerator.MAX_DRAWS)
                .filter(puzzle ->
                        contents.positionsOf(packId, List.of(puzzle.givens())).isEmpty())
                .findFirst();
    }
}
