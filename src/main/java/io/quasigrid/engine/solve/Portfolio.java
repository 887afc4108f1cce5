package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import org.jspecify.annotations.Nullable;

/** Which searches run on one reduced square, and how they share a thread. Only lane 0 has an exact search. */
final class Portfolio {
    /** SRLS completes most small boards in less time than the walk needs to weigh its options. */
    private static final int SRLS_ITERATIONS = 1024;

    private static final Relay.Share SMALL_BOARD = new Relay.Share(20_000, 2);
    private static final int MOST_CELLS_FOR_AN_EVEN_SHARE = 300;
    private static final long LONGEST_HEAD_START = 3_000_000_000L;

    private final Candidates candidates;
    private @Nullable Proposals proposals;

    Portfolio(Candidates candidates) {
        this.candidates = candidates;
    }

    Search complete(int lane, @Nullable Square earlier, @Nullable Progress progress, long seed) {
        if (lane > 0) {
            return new Walk(proposals(), earlier, seed);
        }
        LocalSearch local = isSmall()
                ? new Succession(
                        new Srls(candidates, earlier, SrlsSettings.PUBLISHED, seed),
                        search -> search instanceof Srls
                                && search.conflicts() > 0
                                && search.iterations() >= SRLS_ITERATIONS,
                        srls -> new Walk(proposals(), srls.square(), seed))
                : new Walk(proposals(), earlier, seed);
        return new Relay(progress == null ? local : new Watched(local, progress), () -> exact(null, seed), share());
    }

    /** Looks for a completion other than {@code known}. On a large square, a fresh walk is the quickest way to one. */
    Search completeOtherwise(int lane, Square known, long seed) {
        if (isSmall()) {
            return exact(known, seed);
        }
        Dice seeds = new Dice(seed);
        LocalSearch walks = new Succession(
                new Walk(proposals(), null, seeds.nextLong()),
                walk -> walk.conflicts() == 0 && walk.square().equals(known),
                walk -> new Walk(proposals(), null, seeds.nextLong()));
        return lane > 0 ? walks : new Relay(walks, () -> exact(known, seed), share());
    }

    Search exact(@Nullable Square excluded, long seed) {
        return isSmall() ? new MaskSearch(candidates, excluded, seed) : new ChocoSearch(candidates, excluded, seed);
    }

    private boolean isSmall() {
        return candidates.order() <= MaskSearch.MAX_ORDER;
    }

    /** The more cells are open, the less likely an exact search is to end, so the later and the less it runs. */
    private Relay.Share share() {
        if (isSmall()) {
            return SMALL_BOARD;
        }
        long open = candidates.unfixedCount();
        return new Relay.Share(
                Math.min(8 * open * open * open, LONGEST_HEAD_START), open <= MOST_CELLS_FOR_AN_EVEN_SHARE ? 1 : 16);
    }

    /** Shared, because at order 100 the tables take 40 MB. */
    private synchronized Proposals proposals() {
        if (proposals == null) {
            proposals = new Proposals(candidates);
        }
        return proposals;
    }
}
