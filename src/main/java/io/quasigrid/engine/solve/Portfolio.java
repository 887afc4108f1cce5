package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Which searches run on one reduced square, and how they share a thread. Only lane 0 has an exact search. */
final class Portfolio {
    /** SRLS completes most small boards in less time than the walk needs to weigh its options. */
    private static final int SRLS_ITERATIONS = 1024;

    private static final int LARGEST_SRLS_ORDER = 32;
    /** Up to this order, plain backtracking ends before clause learning would pay for itself. */
    private static final int LARGEST_BACKTRACKING_ORDER = 16;

    private static final Relay.Share BACKTRACKING_SHARE = new Relay.Share(20_000, exact -> 2);
    /** About what it costs to build the clause-learning search. */
    private static final int HEAD_START_PER_CANDIDATE = 200;

    private static final double GLUE_OF_AN_EVEN_SHARE = 13;
    private static final double GLUE_THAT_HALVES_THE_SHARE = 2.5;
    private static final double LEAST_RATIO_ALONE = 0.5;
    private static final double LEAST_RATIO_BESIDE_OTHER_LANES = 1.0 / 8;
    private static final double GREATEST_RATIO = 32;

    private final Candidates candidates;
    private final int lanes;
    private @Nullable Proposals proposals;

    Portfolio(Candidates candidates, int lanes) {
        this.candidates = candidates;
        this.lanes = lanes;
    }

    /** The exact search that grading counts nodes of. It must not change, or grades would. */
    static Search backtracking(Candidates candidates, long seed) {
        return candidates.order() <= MaskSearch.MAX_ORDER
                ? new MaskSearch(candidates, null, seed)
                : new ChocoSearch(candidates, null, seed);
    }

    /** Clause learning, or Choco where that does not fit. It looks for a completion other than {@code excluded}. */
    static Search clauseLearning(Needs needs, @Nullable Square excluded, long seed) {
        if (!ClauseLearningSearch.fits(needs)) {
            return new ChocoSearch(needs.candidates(), excluded, seed);
        }
        ClauseLearningSearch search = new ClauseLearningSearch(needs, seed);
        if (excluded != null) {
            search.exclude(excluded);
        }
        return search;
    }

    Search complete(int lane, @Nullable Square earlier, @Nullable Progress progress, long seed) {
        if (lane > 0) {
            return new Walk(proposals(), earlier, seed);
        }
        LocalSearch local = localSearch(earlier, seed);
        LocalSearch watched = progress == null ? local : new Watched(local, progress);
        if (candidates.order() <= LARGEST_BACKTRACKING_ORDER) {
            return new Relay(watched, () -> backtracking(candidates, seed), BACKTRACKING_SHARE);
        }
        return withClauseLearning(
                watched,
                () -> SymbolMatching.isImpossible(candidates)
                        ? SymbolMatching.EXHAUSTED
                        : clauseLearning(needs(), null, seed));
    }

    /** With an exact search that is built already, and so goes first. */
    Search completeBeside(int lane, ClauseLearningSearch exact, Square earlier, long seed) {
        return lane > 0
                ? new Walk(proposals(), earlier, seed)
                : new Relay(localSearch(earlier, seed), () -> exact, new Relay.Share(-1, this::ratio));
    }

    /** Looks for a completion other than {@code known}. On a large square, a fresh walk is the quickest way to one. */
    Search completeOtherwise(int lane, Square known, long seed) {
        if (candidates.order() <= LARGEST_BACKTRACKING_ORDER) {
            return new MaskSearch(candidates, known, seed);
        }
        Dice seeds = new Dice(seed);
        LocalSearch walks = new Succession(
                new Walk(proposals(), null, seeds.nextLong()),
                walk -> walk.conflicts() == 0 && walk.square().equals(known),
                walk -> new Walk(proposals(), null, seeds.nextLong()));
        return lane > 0 ? walks : withClauseLearning(walks, () -> clauseLearning(needs(), known, seed));
    }

    private LocalSearch localSearch(@Nullable Square earlier, long seed) {
        if (candidates.order() > LARGEST_SRLS_ORDER) {
            return new Walk(proposals(), earlier, seed);
        }
        return new Succession(
                new Srls(candidates, earlier, SrlsSettings.PUBLISHED, seed),
                search -> search instanceof Srls && search.conflicts() > 0 && search.iterations() >= SRLS_ITERATIONS,
                srls -> new Walk(proposals(), srls.square(), seed));
    }

    private Search withClauseLearning(LocalSearch local, Supplier<Search> exact) {
        // Choco, which takes over above order 64, needs far longer to build its model.
        long perCandidate = HEAD_START_PER_CANDIDATE * (candidates.order() > Trail.MAX_OPTIONS ? 16L : 1L);
        return new Relay(local, exact, new Relay.Share(perCandidate * candidates.total(), this::ratio));
    }

    /** The lower the glue of its clauses, the sooner clause learning will end, and the more of the thread it gets. */
    private double ratio(Search exact) {
        if (!(exact instanceof ClauseLearningSearch learning)) {
            return GREATEST_RATIO;
        }
        double ratio = StrictMath.pow(2, (learning.recentGlue() - GLUE_OF_AN_EVEN_SHARE) / GLUE_THAT_HALVES_THE_SHARE);
        return lanes == 1
                ? Math.max(LEAST_RATIO_ALONE, Math.min(ratio, GREATEST_RATIO))
                : Math.max(LEAST_RATIO_BESIDE_OTHER_LANES, Math.min(ratio / 4, GREATEST_RATIO / 2));
    }

    private synchronized Needs needs() {
        return proposals == null ? new Needs(candidates) : proposals.needs();
    }

    /** Shared, because at order 100 the tables take 40 MB. */
    private synchronized Proposals proposals() {
        if (proposals == null) {
            proposals = new Proposals(candidates);
        }
        return proposals;
    }
}
