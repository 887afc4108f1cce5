package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A local search and an exact search taking turns on one thread. Turns are measured in {@link Search#work}, never by
 * the clock, so that a seed repeats exactly. The exact search is built only when its first turn comes.
 */
final class Relay implements Search {
    private static final int SHORTEST_TURN = 64;

    private final Search local;
    private final Supplier<Search> exactFactory;
    private final Share share;
    private @Nullable Search exact;
    private Search latest;

    /** The exact search waits for {@code headStart} of local work, then gets one part for every {@code ratio} more. */
    record Share(long headStart, int ratio) {}

    Relay(Search local, Supplier<Search> exactFactory, Share share) {
        this.local = local;
        this.exactFactory = exactFactory;
        this.share = share;
        latest = local;
    }

    @Override
    public Status advance(long limit) {
        if ((local.work() - share.headStart()) / share.ratio() <= exactWork()) {
            latest = local;
        } else {
            exact = exact == null ? exactFactory.get() : exact;
            latest = exact;
        }
        // Turns start short and double, so that on a small board neither keeps the other waiting.
        return latest.advance(Math.min(limit, Math.max(SHORTEST_TURN, latest.iterations())));
    }

    @Override
    public long iterations() {
        return local.iterations() + (exact == null ? 0 : exact.iterations());
    }

    @Override
    public long work() {
        return local.work() + exactWork();
    }

    @Override
    public Square square() {
        return latest.square();
    }

    private long exactWork() {
        return exact == null ? 0 : exact.work();
    }
}
