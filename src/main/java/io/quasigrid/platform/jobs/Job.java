package io.quasigrid.platform.jobs;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A kind of background work. Produce one as a bean, and every node with job threads runs it. */
public record Job(Task<?> task, boolean isShort) {

    private Job(Task<?> task) {
        this(task, false);
    }

    /** Makes a recurring job, which runs on one node at a time, with {@code delay} between runs. */
    public static Job every(Duration delay, String name, Runnable work) {
        return new Job(Tasks.recurring(name, FixedDelay.of(delay)).execute((instance, context) -> work.run()));
    }

    /**
     * Works like {@link #every}, for short work that must not wait for long jobs. Short jobs share a thread of their
     * own.
     */
    public static Job shortEvery(Duration delay, String name, Runnable work) {
        return new Job(every(delay, name, work).task(), true);
    }

    /** As {@link #every}, for work that waits until no other job is due, and is interrupted when one is queued. */
    public static Job whenIdle(Duration delay, String name, Runnable work) {
        return new Job(Tasks.recurring(name, FixedDelay.of(delay))
                .defaultPriority(IdleJobInterrupter.PRIORITY)
                .execute((instance, context) -> work.run()));
    }

    /**
     * Gives each run of recurring work a time limit, so that a backlog does not keep other jobs from the thread. The
     * work is passed a test of whether time remains, and should return soon after that turns false.
     */
    public static Runnable limitedTo(Duration longestRun, Consumer<BooleanSupplier> work) {
        return () -> {
            long started = System.nanoTime();
            work.accept(() -> System.nanoTime() - started < longestRun.toNanos());
        };
    }

    /**
     * Long work, queued by {@link Jobs#enqueue} and split into short turns so that other jobs can run in between. A turn
     * must be idempotent: after a crash it may run again, or on two nodes at once.
     *
     * @param turn takes the work's id, and says whether it needs another turn
     * @param giveUp is called with the work's id when it has failed too often in a row
     */
    public static Job inTurns(String name, Predicate<String> turn, Consumer<String> giveUp) {
        return new Job(Tasks.custom(name, Void.class)
                .onDeadExecution(RetryPolicy::retryWithoutCounting)
                .onFailure(new RetryPolicy(giveUp))
                .execute((instance, context) -> turn.test(instance.getId())
                        ? (finished, execution) -> execution.reschedule(finished, finished.getTimeDone())
                        : new CompletionHandler.OnCompleteRemove<>()));
    }
}
