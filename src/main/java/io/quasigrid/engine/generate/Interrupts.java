package io.quasigrid.engine.generate;

import java.util.concurrent.CancellationException;

/** Turns an interrupt into an exception, so that work cut short is never mistaken for a measurement. */
final class Interrupts {
    private Interrupts() {}

    static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The thread was interrupted.");
        }
    }
}
