package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.function.Supplier;

/** A search that can be paused, so that several can share a thread and a budget. */
interface Search {
    enum Status {
        SEARCHING,
        FOUND,
        EXHAUSTED
    }

    /** Goes on for a few milliseconds at most, and for no more than {@code limit} iterations. */
    Status advance(long limit);

    /** Offers the best square of a search that shares this one's thread. */
    default void guide(Supplier<Square> nearlyComplete) {}

    long iterations();

    /** Roughly the nanoseconds spent so far, estimated from counts so that it is the same on every run. */
    long work();

    /** The completion, once it is {@link Status#FOUND}. */
    Square square();
}
