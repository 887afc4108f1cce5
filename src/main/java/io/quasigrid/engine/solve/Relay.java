package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A local search and an exact search taking turns on one thread. Turns are measured in iterations and never in time, so
 * that a seed repeats exactly. The exact search is built only when its first turn comes.
 */
final class Relay implements Search {
    private final Search local;
    private final Supplier<Search> exactFactory;
    private final LongUnaryOperator nodesEarned;
    private final long firstTurn;
    private @Nullable Search exact;
    private Search latest;

    /** {@code nodesEarned} gives the exact search's total allowance after so many local iterations. */
    Relay(Search local, long firstTurn, Supplier<Search> exactFactory, LongUnaryOperator nodesEarned) {
        this.local = local;
        this.firstTurn = firstTurn;
        this.exactFactory = exactFactory;
        this.nodesEarned = nodesEarned;
        latest = local;
    }

    @Override
    public Status advance(long limit) {
        long done = local.iterations();
        long owed = done < firstTurn ? 0 : nodesEarned.applyAsLong(done) - nodes();
        if (owed <= 0) {
            latest = local;
            return local.advance(Math.min(limit, Math.max(done, firstTurn)));
        }
        if (exact == null) {
            exact = exactFactory.get();
        }
        latest = exact;
        return exact.advance(Math.min(limit, owed));
    }

    @Override
    public long iterations() {
        return local.iterations() + nodes();
    }

    @Override
    public Square square() {
        return latest.square();
    }

    private long nodes() {
        return exact == null ? 0 : exact.iterations();
    }
}
