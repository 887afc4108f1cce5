package io.quasigrid.engine.solve;

/** Hears how the local search is going, on the calling thread: after every iteration at first, then ever less often. */
public interface Progress {
    /** {@code conflicts} counts clashing pairs while SRLS runs, and blank cells once the tuned walk has taken over. */
    void report(long iterations, int conflicts);
}
