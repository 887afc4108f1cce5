package io.quasigrid.engine.solve;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * Limits on the time, iterations and threads of one call to the solver. It can be used again: its time starts anew with
 * each call. Interrupting the calling thread cancels the call too, and leaves the interrupt set.
 */
@SupportedApi
public final class Budget {
    public static final int MAX_THREADS = 64;
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final long nanos;
    private final long iterations;
    private final int threads;
    private final BooleanSupplier cancelled;

    private Budget(long nanos, long iterations, int threads, BooleanSupplier cancelled) {
        this.nanos = nanos;
        this.iterations = iterations;
        this.threads = threads;
        this.cancelled = cancelled;
    }

    public static Budget ofTime(Duration limit) {
        return ofIterations(Long.MAX_VALUE).withTime(limit);
    }

    /** A limit on each thread's work alone, so that one thread and one seed give one answer on any machine. */
    public static Budget ofIterations(long limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("An iteration limit cannot be negative.");
        }
        return new Budget(Long.MAX_VALUE, limit, 1, () -> false);
    }

    public Budget withTime(Duration limit) {
        long capped = limit.compareTo(LONGEST) > 0 ? LONGEST.toNanos() : limit.toNanos();
        return new Budget(capped, iterations, threads, cancelled);
    }

    /** Runs independent searches, of which the first to finish stops the rest. */
    public Budget withThreads(int count) {
        if (count < 1 || count > MAX_THREADS) {
            throw new IllegalArgumentException("Threads must be from 1 to " + MAX_THREADS + ", not " + count + ".");
        }
        return new Budget(nanos, iterations, count, cancelled);
    }

    /** {@code signal} is asked every few milliseconds, from every searching thread. */
    public Budget cancelledBy(BooleanSupplier signal) {
        return new Budget(nanos, iterations, threads, signal);
    }

    @Internal
    public long iterations() {
        return iterations;
    }

    int threads() {
        return threads;
    }

    /** Starts the clock, and gives the test of whether to stop. */
    @Internal
    public BooleanSupplier start() {
        long started = System.nanoTime();
        Thread caller = Thread.currentThread();
        return () -> {
            Checkpoints.reach();
            return System.nanoTime() - started >= nanos || caller.isInterrupted() || cancelled.getAsBoolean();
        };
    }
}
