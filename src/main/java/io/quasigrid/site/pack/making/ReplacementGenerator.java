package io.quasigrid.site.pack.making;

import io.quasigrid.platform.jobs.BackgroundThrottle;
import io.quasigrid.platform.limits.ConcurrencyLimiter;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.core.puzzle.Puzzles;
import io.quasigrid.site.pack.PackContents;
import io.quasigrid.site.pack.PackPuzzle;
import jakarta.inject.Singleton;
import java.time.Duration;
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

    /** A puzzle that the pack lacks, from the old one's section or, in an imported pack, of its game, size and grade. */
    public MeasuredPuzzle forPuzzle(long packId, PackPuzzle old) {
        Recipe recipe = jdbi.withHandle(sql -> PackPlan.load(sql, packId))
                .recipeAt(old.madeAt())
                .orElseGet(() -> Recipe.of(old.level()));
        recipe.refusal().ifPresent(sentence -> {
            throw Problem.conflict(sentence);
        });
        return limiter.run(() -> TimedSearch.run(throttle, PATIENCE, () -> search(packId, recipe)))
                .orElseThrow(() -> Problem.unavailable(
                        "No such puzzle turned up in " + PATIENCE.toSeconds() + " seconds. Try again."))
                .orElseThrow(() -> Problem.conflict("The pack already holds nearly every such puzzle."));
    }

    private Optional<MeasuredPuzzle> search(long packId, Recipe recipe) {
        return Stream.generate(() -> recipe.generate(Puzzles.secretSeed()))
                .limit(PackPuzzleGenerator.MAX_DRAWS)
                .filter(puzzle -> !contents.holds(packId, puzzle))
                .findFirst();
    }
}
