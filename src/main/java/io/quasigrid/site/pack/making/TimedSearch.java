package io.quasigrid.site.pack.making;

import io.quasigrid.platform.jobs.BackgroundThrottle;
import io.quasigrid.platform.web.Problem;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Runs a search for puzzles while an editor waits, on a thread of its own so that it can be interrupted. */
final class TimedSearch {
    private TimedSearch() {}

    /** The result is empty if the time ran out. */
    static <T> Optional<T> run(BackgroundThrottle throttle, Duration patience, Supplier<T> work) {
        FutureTask<T> search = new FutureTask<>(() -> throttle.run(work));
        try {
            new Thread(search, "editor-search").start();
            return Optional.of(search.get(patience.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Problem.unavailable("The site is stopping. Please try again in a moment.");
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            search.cancel(true);
        }
    }
}
