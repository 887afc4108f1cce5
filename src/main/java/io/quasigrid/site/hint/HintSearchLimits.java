package io.quasigrid.site.hint;

import io.quasigrid.engine.solve.Budget;
import io.quasigrid.platform.limits.Gate;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.function.Function;

/** Bounds the search behind one hint or check, and how many long ones run at once, so that moves are never starved. */
@ApplicationScoped
class HintSearchLimits {
    private static final Duration LIMIT = Duration.ofSeconds(2);
    /** Up to this order a search ends within milliseconds. */
    private static final int LARGEST_QUICK_ORDER = 16;

    private final Gate longSearches = Gate.withoutLine(
            Runtime.getRuntime().availableProcessors(),
            "The solver is busy with other large boards. Try again in a moment.");

    /** The budget's time is shared by all the questions that {@code search} asks. */
    <T> T run(int order, Function<Budget, T> search) {
        return order > LARGEST_QUICK_ORDER ? longSearches.pass(() -> search.apply(budget())) : search.apply(budget());
    }

    private static Budget budget() {
        long start = System.nanoTime();
        return Budget.ofTime(LIMIT).cancelledBy(() -> System.nanoTime() - start > LIMIT.toNanos());
    }
}
