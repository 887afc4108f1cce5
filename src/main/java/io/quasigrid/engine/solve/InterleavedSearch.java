package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A local search and an exact search taking turns on one thread. Turns are measured in {@link Search#work}, never by
 * the clock, so that a seed repeats exactly. The exact search is built only when its first turn comes.
 */
final class InterleavedSearch implements Search {
    private static final int SHORTEST_TURN = 64;

    private final LocalSearch local;
    private final Supplier<Search> exactFactory;
    private final Share share;
    private @Nullable Search exact;
    private Search latest;
    private double localWorkDue;

    /**
     * The exact search waits for {@code headStart} of local work. After each of its turns, the local search gets
     * {@code ratio} times as much, which may depend on how the exact search is doing.
     */
    record Share(long headStart, ToDoubleFunction<Search> ratio) {}

    InterleavedSearch(LocalSearch local, Supplier<Search> exactFactory, Share share) {
        this.local = local;
        this.exactFactory = exactFactory;
        this.share = share;
        latest = local;
        localWorkDue = share.headStart();
    }

    @Override
    public Status advance(long limit) {
        if (local.work() <= localWorkDue) {
            return takeTurn(local, limit);
        }
        exact = exact == null ? exactFactory.get() : exact;
        exact.guide(local::bestSquare);
        long before = exact.work();
        Status status = takeTurn(exact, limit);
        localWorkDue += (double) (exact.work() - before) * share.ratio().applyAsDouble(exact);
        return status;
    }

    @Override
    public long iterations() {
        return local.iterations() + (exact == null ? 0 : exact.iterations());
    }

    @Override
    public long work() {
        return local.work() + (exact == null ? 0 : exact.work());
    }

    @Override
    public Square square() {
        return latest.square();
    }

    /** Turns start short and double, so that on a small board neither keeps the other waiting. */
    private Status takeTurn(Search search, long limit) {
        latest = search;
        return search.advance(Math.min(limit, Math.max(SHORTEST_TURN, search.iterations())));
    }
}
