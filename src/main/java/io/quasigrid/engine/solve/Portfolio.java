package io.quasigrid.engine.solve;

import io.quasigrid.engine.solve.MarginalTable.Weighting;
import io.quasigrid.engine.square.Square;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Which searches run on one reduced square, and how they share a thread. Only worker 0 has an exact search. */
final class Portfolio {
    /** SRLS completes most small boards in less time than the walk needs to compute its marginals. */
    private static final int SRLS_ITERATIONS = 1024;

    private static final int LARGEST_SRLS_ORDER = 32;
    /** Up to this order, plain backtracking ends before clause learning would pay for itself. */
    private static final int LARGEST_BACKTRACKING_ORDER = 16;

    private static final InterleavedSearch.Share BACKTRACKING_SHARE = new InterleavedSearch.Share(20_000, exact -> 2);
    /** About what it costs to build the clause-learning search. */
    private static final int HEAD_START_PER_CANDIDATE = 200;

    private static final double GLUE_OF_AN_EVEN_SHARE = 13;
    private static final double GLUE_THAT_HALVES_THE_SHARE = 2.5;
    private static final double LEAST_RATIO_ALONE = 0.5;
    private static final double LEAST_RATIO_BESIDE_OTHER_WORKERS = 1.0 / 8;
    private static final double GREATEST_RATIO = 32;

    private final CellDomains candidates;
    private final int workers;
    private final Map<Weighting, MarginalTable> marginals = new ConcurrentHashMap<>();
    private @Nullable ExactCover cover;

    Portfolio(CellDomains candidates, int workers) {
        this.candidates = candidates;
        this.workers = workers;
    }

    /** The exact search that grading counts nodes of. It must not change, or grades would. */
    static Search backtracking(CellDomains candidates, long seed) {
        return candidates.order() <= MaskSearch.MAX_ORDER
                ? new MaskSearch(candidates, null, seed)
                : new ChocoSearch(candidates, null, seed);
    }

    /** Clause learning, or Choco where that does not fit. It looks for a completion other than {@code excluded}. */
    static Search clauseLearning(ExactCover cover, @Nullable Square excluded, long seed) {
        if (!ClauseLearningSearch.fits(cover)) {
            return new ChocoSearch(cover.candidates(), excluded, seed);
        }
        ClauseLearningSearch search = new ClauseLearningSearch(cover, seed);
        if (excluded != null) {
            search.exclude(excluded);
        }
        return search;
    }

    Search complete(int worker, @Nullable Square earlier, @Nullable Progress progress, long seed) {
        if (worker > 0) {
            return walk(worker, earlier, seed);
        }
        LocalSearch local = localSearch(earlier, seed);
        LocalSearch reporting = progress == null ? local : new ProgressReportingSearch(local, progress);
        if (candidates.order() <= LARGEST_BACKTRACKING_ORDER) {
            return new InterleavedSearch(reporting, () -> backtracking(candidates, seed), BACKTRACKING_SHARE);
        }
        return withClauseLearning(
                reporting,
                () -> SymbolMatching.isImpossible(candidates)
                        ? SymbolMatching.EXHAUSTED
                        : clauseLearning(cover(), null, seed));
    }

    /** With an exact search that is built already, and so goes first. */
    Search completeBeside(int worker, ClauseLearningSearch exact, Square earlier, long seed) {
        return worker > 0
                ? walk(worker, earlier, seed)
                : new InterleavedSearch(
                        localSearch(earlier, seed), () -> exact, new InterleavedSearch.Share(-1, this::ratio));
    }

    /** Looks for a completion other than {@code known}. On a large square, a fresh walk is the quickest way to one. */
    Search completeOtherwise(int worker, Square known, long seed) {
        if (candidates.order() <= LARGEST_BACKTRACKING_ORDER) {
            return new MaskSearch(candidates, known, seed);
        }
        SplitMix64 seeds = new SplitMix64(seed);
        LocalSearch walks = new ChainedSearch(
                walk(worker, null, seeds.nextLong()),
                ended -> ended.conflicts() == 0 && ended.square().equals(known),
                ended -> walk(worker, null, seeds.nextLong()));
        return worker > 0 ? walks : withClauseLearning(walks, () -> clauseLearning(cover(), known, seed));
    }

    private LocalSearch localSearch(@Nullable Square earlier, long seed) {
        if (candidates.order() > LARGEST_SRLS_ORDER) {
            return walk(0, earlier, seed);
        }
        return new ChainedSearch(
                new Srls(candidates, earlier, SrlsSettings.PUBLISHED, seed),
                search -> search instanceof Srls && search.conflicts() > 0 && search.iterations() >= SRLS_ITERATIONS,
                srls -> walk(0, srls.square(), seed));
    }

    private Search withClauseLearning(LocalSearch local, Supplier<Search> exact) {
        // Choco, which takes over above order 64, needs far longer to build its model.
        long perCandidate = HEAD_START_PER_CANDIDATE * (candidates.order() > Trail.MAX_OPTIONS ? 16L : 1L);
        return new InterleavedSearch(
                local, exact, new InterleavedSearch.Share(perCandidate * candidates.total(), this::ratio));
    }

    /** The lower the glue of its clauses, the sooner clause learning will end, and the more of the thread it gets. */
    private double ratio(Search exact) {
        if (!(exact instanceof ClauseLearningSearch learning)) {
            return GREATEST_RATIO;
        }
        double ratio = StrictMath.pow(2, (learning.recentGlue() - GLUE_OF_AN_EVEN_SHARE) / GLUE_THAT_HALVES_THE_SHARE);
        return workers == 1
                ? Math.max(LEAST_RATIO_ALONE, Math.min(ratio, GREATEST_RATIO))
                : Math.max(LEAST_RATIO_BESIDE_OTHER_WORKERS, Math.min(ratio / 4, GREATEST_RATIO / 2));
    }

    private synchronized ExactCover cover() {
        if (cover == null) {
            cover = new ExactCover(candidates);
        }
        return cover;
    }

    /** Every second worker has flatter weights. Workers share the tables, because at order 100 one takes 15 MB. */
    private RandomWalkSearch walk(int worker, @Nullable Square earlier, long seed) {
        MarginalTable table = marginals.computeIfAbsent(
                worker % 2 == 0 ? Weighting.USUAL : Weighting.FLATTER,
                weighting -> new MarginalTable(cover(), weighting));
        return new RandomWalkSearch(table, earlier, seed);
    }
}
