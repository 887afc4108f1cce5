package io.quasigrid.site.core.hint;

import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.ConcurrencyLimiter;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.function.Function;

/** Limits the time of a hint or check, and how many long ones run at once, to leave processors for moves. */
@ApplicationScoped
class HintSearchLimits {
    private static final Duration LIMIT = Duration.ofSeconds(2);
    /** Up to this order a search ends within milliseconds. */
    private static final int LARGEST_QUICK_ORDER = 16;

    private final ConcurrencyLimiter longSearches =
            ConcurrencyLimiter.withoutQueue(Runtime.getRuntime().availableProcessors(), Message.of("help.busy"));

    /** The time limit covers all the solver calls that {@code search} makes. */
    <T> T run(int order, Function<Budget, T> search) {
        return order > LARGEST_QUICK_ORDER ? longSearches.run(() -> search.apply(budget())) : search.apply(budget());
    }

    private static Budget budget() {
        long start = System.nanoTime();
        return Budget.ofTime(LIMIT).cancelledBy(() -> System.nanoTime() - start > LIMIT.toNanos());
    }
}
