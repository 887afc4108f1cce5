package io.quasigrid.platform.jobs;

import com.github.kagkarlsson.scheduler.event.ExecutionChain;
import com.github.kagkarlsson.scheduler.event.ExecutionInterceptor;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.util.HashSet;
import java.util.Set;

/**
 * Tracks the threads that run {@link Job#whenIdle} jobs, so that they can be interrupted when another job is queued.
 */
final class IdleJobInterrupter implements ExecutionInterceptor {
    static final int PRIORITY = 0;

    private final Set<Thread> threads = new HashSet<>();

    @Override
    public CompletionHandler<?> execute(TaskInstance<?> instance, ExecutionContext context, ExecutionChain chain) {
        if (instance.getPriority() != PRIORITY) {
            return chain.proceed(instance, context);
        }
        enter();
        try {
            return chain.proceed(instance, context);
        } finally {
            leave();
        }
    }

    synchronized void interrupt() {
        threads.forEach(Thread::interrupt);
    }

    private synchronized void enter() {
        threads.add(Thread.currentThread());
    }

    private synchronized void leave() {
        threads.remove(Thread.currentThread());
        // The interrupt must not reach the scheduler's own bookkeeping, or the thread's next job.
        Thread.interrupted();
    }
}
