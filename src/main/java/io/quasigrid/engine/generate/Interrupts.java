package io.quasigrid.engine.generate;

import io.quasigrid.engine.solve.Checkpoints;
import java.util.concurrent.CancellationException;

/** Turns an interrupt into an exception, so that work cut short is never mistaken for a measurement. */
final class Interrupts {
    private Interrupts() {}

    /** Also one of the {@link Checkpoints}, so long work should call it every few milliseconds. */
    static void check() {
        Checkpoints.reach();
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The thread was interrupted.");
        }
    }
}
