package io.quasigrid.site.competing.race;

import io.quasigrid.platform.database.Outages;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/** Collects keys, and hands them over together a moment after the first. A key that is added twice counts once. */
final class Batcher<K> {
    private static final Logger LOG = Logger.getLogger(Batcher.class);

    private final ScheduledExecutorService thread;
    private final Duration delay;
    private final Consumer<Set<K>> work;
    private Set<K> pending = new HashSet<>();

    Batcher(ScheduledExecutorService thread, Duration delay, Consumer<Set<K>> work) {
        this.thread = thread;
        this.delay = delay;
        this.work = work;
    }

    /** A thread that drops what is scheduled after its shutdown, so that a move which is still being saved does not fail. */
    static ScheduledExecutorService newThread(String name) {
        return new ScheduledThreadPoolExecutor(
                1, task -> new Thread(task, name), new ThreadPoolExecutor.DiscardPolicy());
    }

    /** Failed work is not tried again, because the next heartbeat reads every watched room. */
    static void runLogged(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException failure) {
            if (!Outages.caused(failure) && !Thread.currentThread().isInterrupted()) {
                LOG.error("Could not update the watchers of races.", failure);
            }
        }
    }

    synchronized void add(K key) {
        if (pending.add(key) && pending.size() == 1) {
            var unused = thread.schedule(
                    () -> runLogged(() -> work.accept(take())), delay.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    private synchronized Set<K> take() {
        Set<K> batch = pending;
        pending = new HashSet<>();
        return batch;
    }
}
