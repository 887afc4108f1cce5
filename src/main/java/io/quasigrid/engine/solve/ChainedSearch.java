package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.function.Function;
import java.util.function.Predicate;

/** Local searches one after another, counted as one. */
final class ChainedSearch implements LocalSearch {
    private final Predicate<LocalSearch> isOver;
    private final Function<LocalSearch, LocalSearch> successor;
    private LocalSearch current;
    private long earlierIterations;
    private long earlierWork;

    /** A search that {@code isOver} gives way to its successor, even if it has found a completion. */
    ChainedSearch(LocalSearch first, Predicate<LocalSearch> isOver, Function<LocalSearch, LocalSearch> successor) {
        current = first;
        this.isOver = isOver;
        this.successor = successor;
    }

    @Override
    public Status advance(long limit) {
        Status status = current.advance(limit);
        if (!isOver.test(current)) {
            return status;
        }
        earlierIterations += current.iterations();
        earlierWork += current.work();
        current = successor.apply(current);
        return Status.SEARCHING;
    }

    @Override
    public long iterations() {
        return earlierIterations + current.iterations();
    }

    @Override
    public long work() {
        return earlierWork + current.work();
    }

    @Override
    public int conflicts() {
        return current.conflicts();
    }

    @Override
    public Square bestSquare() {
        return current.bestSquare();
    }

    @Override
    public Square square() {
        return current.square();
    }
}
