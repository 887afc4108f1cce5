package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;

/** A local search that reports its progress. */
final class ProgressReportingSearch implements LocalSearch {
    /** A report comes whenever the iterations have grown by this fraction of themselves. */
    private static final int GROWTH_DIVISOR = 64;

    private final LocalSearch search;
    private final Progress progress;
    private long nextReport;

    ProgressReportingSearch(LocalSearch search, Progress progress) {
        this.search = search;
        this.progress = progress;
        report();
    }

    @Override
    public Status advance(long limit) {
        Status status = search.advance(Math.min(limit, nextReport - search.iterations()));
        if (search.iterations() >= nextReport || status == Status.FOUND) {
            report();
        }
        return status;
    }

    @Override
    public long iterations() {
        return search.iterations();
    }

    @Override
    public long work() {
        return search.work();
    }

    @Override
    public int conflicts() {
        return search.conflicts();
    }

    @Override
    public Square bestSquare() {
        return search.bestSquare();
    }

    @Override
    public Square square() {
        return search.square();
    }

    private void report() {
        progress.report(search.iterations(), search.conflicts());
        nextReport = search.iterations() + 1 + search.iterations() / GROWTH_DIVISOR;
    }
}
