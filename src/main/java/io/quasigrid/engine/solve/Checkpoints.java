package io.quasigrid.engine.solve;

import io.quasigrid.engine.Internal;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** The points, a few milliseconds apart, at which generating and solving let their caller pause the thread. */
@Internal
public final class Checkpoints {
    private static final ThreadLocal<Runnable> LISTENER = ThreadLocal.withInitial(() -> () -> {});

    private Checkpoints() {}

    /** Does {@code work} on this thread, and runs {@code listener} at each checkpoint that the thread reaches. */
    public static <T> T during(Supplier<T> work, Runnable listener) {
        Runnable outer = LISTENER.get();
        LISTENER.set(listener);
        try {
            return work.get();
        } finally {
            LISTENER.set(outer);
        }
    }

    public static void reach() {
        LISTENER.get().run();
    }

    /** Also turns an interrupt into an exception, so that work cut short is never mistaken for a measurement. */
    public static void reachOrCancel() {
        reach();
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The thread was interrupted.");
        }
    }
}
