package io.quasigrid.platform.jobs;

import io.quasigrid.engine.solve.Checkpoints;
import io.quasigrid.platform.limits.AdmissionControl;
import io.quasigrid.platform.limits.RequestLoad;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Slows long computations down while this node is busy with requests, by sleeping at the engine's {@link Checkpoints}.
 * Every {@link Job} runs under it, but a job that reaches no checkpoint never pauses. The thread keeps its normal
 * priority and never sleeps in a transaction, so it cannot stall a request that needs one of its locks.
 */
@Singleton
public final class BackgroundThrottle {
    private static final long SHORTEST_RUN = TimeUnit.MILLISECONDS.toNanos(2);
    private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(500);

    private final Supplier<RequestLoad> load;
    private final BooleanSupplier inTransaction;
    private final LongSupplier nanoTime;
    private final LongConsumer sleepNanos;

    @Inject
    BackgroundThrottle(AdmissionControl admission, TransactionSynchronizationRegistry transactions) {
        this(
                admission::load,
                () -> transactions.getTransactionKey() != null,
                System::nanoTime,
                BackgroundThrottle::sleep);
    }

    BackgroundThrottle(
            Supplier<RequestLoad> load, BooleanSupplier inTransaction, LongSupplier nanoTime, LongConsumer sleepNanos) {
        this.load = load;
        this.inTransaction = inTransaction;
        this.nanoTime = nanoTime;
        this.sleepNanos = sleepNanos;
    }

    /** Runs {@code work} on this thread, with pauses at its checkpoints. */
    public <T> T run(Supplier<T> work) {
        return Checkpoints.during(work, new Pauses());
    }

    /** As {@link #run}, but the first checkpoint after {@code limit} throws a {@link CancellationException}. */
    public <T> T runWithin(Duration limit, Supplier<T> work) {
        long started = nanoTime.getAsLong();
        Pauses pauses = new Pauses();
        return Checkpoints.during(work, () -> {
            if (nanoTime.getAsLong() - started > limit.toNanos()) {
                throw new CancellationException("The time limit has passed.");
            }
            pauses.run();
        });
    }

    /** The work keeps a quarter of its speed on a busy node, and a tenth on a saturated one. */
    private static int pausePerWork(RequestLoad load) {
        return switch (load) {
            case LIGHT -> 0;
            case BUSY -> 3;
            case SATURATED -> 9;
        };
    }

    private static void sleep(long nanos) {
        try {
            TimeUnit.NANOSECONDS.sleep(nanos);
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
        }
    }

    private final class Pauses implements Runnable {
        private long resumed = nanoTime.getAsLong();

        @Override
        public void run() {
            long worked = nanoTime.getAsLong() - resumed;
            if (worked < SHORTEST_RUN || inTransaction.getAsBoolean()) {
                return;
            }
            sleepNanos.accept(Math.min(worked * pausePerWork(load.get()), LONGEST_PAUSE));
            resumed = nanoTime.getAsLong();
        }
    }
}
