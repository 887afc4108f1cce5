package io.quasigrid.site.pack.making;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quasigrid.platform.jobs.BackgroundThrottle;
import io.quasigrid.platform.jobs.Jobs;
import io.quasigrid.platform.limits.ConcurrencyLimiter;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a puzzle of a section before the pack is queued, and times it to tell how long the section will take. */
@Singleton
public final class SampleMaker {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** Quick puzzles are made for this long, because the time of one varies widely. */
    private static final Duration TIMING = Duration.ofMillis(400);

    private static final int MOST_TIMED = 20;
    private static final int MOST_KEPT = 200;

    private final ConcurrencyLimiter limiter =
            ConcurrencyLimiter.withQueue(1, 3, "Other samples are being made. Please try again in a moment.");
    private final Cache<Recipe, Sample> made =
            Caffeine.newBuilder().maximumSize(MOST_KEPT).build();
    private final BackgroundThrottle throttle;
    private final Jobs jobs;

    /**
     * @param puzzle null if none was made in time, in which case the wait is a lower bound
     * @param secondsEach what each such puzzle adds to the wait, with all of this node's job threads at work
     */
    public record Sample(@Nullable MeasuredPuzzle puzzle, double secondsEach) {}

    SampleMaker(BackgroundThrottle throttle, Jobs jobs) {
        this.throttle = throttle;
        this.jobs = jobs;
    }

    public Sample of(Recipe recipe) {
        Sample known = made.getIfPresent(recipe);
        if (known != null) {
            return known;
        }
        Optional<Sample> fresh = limiter.run(() -> TimedSearch.run(throttle, PATIENCE, () -> measure(recipe)));
        fresh.ifPresent(sample -> made.put(recipe, sample));
        return fresh.orElseGet(() -> new Sample(null, shareOfWait(PATIENCE.toNanos())));
    }

    private Sample measure(Recipe recipe) {
        long start = System.nanoTime();
        MeasuredPuzzle puzzle;
        int count = 0;
        do {
            puzzle = recipe.generate(Puzzles.secretSeed());
            count++;
        } while (count < MOST_TIMED && System.nanoTime() - start < TIMING.toNanos());
        return new Sample(puzzle, shareOfWait(System.nanoTime() - start) / count);
    }

    private double shareOfWait(long nanos) {
        return nanos / 1e9 / Math.max(1, jobs.threads());
    }
}
