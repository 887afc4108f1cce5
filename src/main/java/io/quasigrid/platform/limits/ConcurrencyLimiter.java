package io.quasigrid.platform.limits;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Limits how many requests do one kind of slow work at once, and how many may wait for their turn. Any further request
 * gets 503 at once, with {@code refusal} as the reason. An accepted request gives up its slot in {@link
 * AdmissionControl}, so that slow work cannot block quick requests.
 */
public final class ConcurrencyLimiter {
    private static final Duration FOR_EVER = Duration.ofNanos(Long.MAX_VALUE);

    private final Semaphore admitted;
    private final Semaphore running;
    private final Duration longestWait;
    private final Message refusal;

    /**
     * Lets {@code runners} jobs run and {@code waiters} wait. A job is refused once it has waited {@code longestWait}.
     */
    public ConcurrencyLimiter(int runners, int waiters, Duration longestWait, Message refusal) {
        this.admitted = new Semaphore(runners + waiters);
        this.running = new Semaphore(runners, true);
        this.longestWait = longestWait;
        this.refusal = refusal;
    }

    /**
     * Takes the refusal as English text, as do the other overloads with a string. They are for the admin pages, which
     * are not translated.
     */
    public ConcurrencyLimiter(int runners, int waiters, Duration longestWait, String refusal) {
        this(runners, waiters, longestWait, Message.verbatim(refusal));
    }

    /** A job that finds room in the queue waits with no timeout. */
    public static ConcurrencyLimiter withQueue(int runners, int waiters, Message refusal) {
        return new ConcurrencyLimiter(runners, waiters, FOR_EVER, refusal);
    }

    public static ConcurrencyLimiter withQueue(int runners, int waiters, String refusal) {
        return new ConcurrencyLimiter(runners, waiters, FOR_EVER, refusal);
    }

    public static ConcurrencyLimiter withoutQueue(int runners, Message refusal) {
        return withQueue(runners, 0, refusal);
    }

    public static ConcurrencyLimiter withoutQueue(int runners, String refusal) {
        return withQueue(runners, 0, refusal);
    }

    public <T> T run(Supplier<T> job) {
        if (!admitted.tryAcquire()) {
            throw Problem.unavailable(refusal);
        }
        try {
            AdmissionControl.releaseCurrentRequest();
            if (!running.tryAcquire(longestWait.toNanos(), TimeUnit.NANOSECONDS)) {
                throw Problem.unavailable(refusal);
            }
            try {
                return job.get();
            } finally {
                running.release();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw Problem.unavailable(refusal);
        } finally {
            admitted.release();
        }
    }
}
