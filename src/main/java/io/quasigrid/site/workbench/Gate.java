package io.quasigrid.site.workbench;

import io.quasigrid.platform.web.Problem;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets a few jobs run and a few more wait briefly. The rest are refused at once. */
final class Gate {
    private final Semaphore admitted;
    private final Semaphore running;
    private final Duration longestWait;

    Gate(int runners, int waiters, Duration longestWait) {
        admitted = new Semaphore(runners + waiters);
        running = new Semaphore(runners, true);
        this.longestWait = longestWait;
    }

    <T> T pass(Supplier<T> job) {
        if (!admitted.tryAcquire()) {
            throw busy();
        }
        try {
            if (!running.tryAcquire(longestWait.toNanos(), TimeUnit.NANOSECONDS)) {
                throw busy();
            }
            try {
                return job.get();
            } finally {
                running.release();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw busy();
        } finally {
            admitted.release();
        }
    }

    private static Problem busy() {
        return Problem.unavailable("The solver is busy with other squares. Try again in a few seconds.");
    }
}
