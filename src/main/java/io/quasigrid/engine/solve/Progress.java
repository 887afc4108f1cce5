package io.quasigrid.engine.solve;

import io.quasigrid.engine.SupportedApi;

/**
 * Receives reports from the local search, on the calling thread: after every iteration at first, then less and less
 * often.
 */
@SupportedApi
public interface Progress {
    /** {@code conflicts} counts clashing pairs while SRLS runs, and blank cells once the tuned walk has taken over. */
    void report(long iterations, int conflicts);
}
