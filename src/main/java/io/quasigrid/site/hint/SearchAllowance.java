package io.quasigrid.site.hint;

import io.quasigrid.engine.solve.Budget;
import io.quasigrid.platform.web.Problem;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/** Bounds the search behind one hint or check, and how many long ones run at once, so that moves are never starved. */
@ApplicationScoped
class SearchAllowance {
    private static final Duration LIMIT = Duration.ofSeconds(2);
    /** Up to this order a search ends within milliseconds. */
    private static final int LARGEST_QUICK_ORDER = 16;

    private final Semaphore longSearches = new Semaphore(Runtime.getRuntime().availableProcessors());

    /** The budget's time is shared by all the questions that {@code search} asks. */
    <T> T spend(int order, Function<Budget, T> search) {
        boolean mayBeLong = order > LARGEST_QUICK_ORDER;
        if (mayBeLong && !longSearches.tryAcquire()) {
            throw Problem.unavailable("The solver is busy with other large boards. Try again in a moment.");
        }
        try {
            long start = System.nanoTime();
            return search.apply(Budget.ofTime(LIMIT).cancelledBy(() -> System.nanoTime() - start > LIMIT.toNanos()));
        } finally {
            if (mayBeLong) {
                longSearches.release();
            }
        }
    }
}
