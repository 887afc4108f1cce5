package io.quasigrid.platform.jobs;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import java.time.Duration;

/** A kind of background work. Produce one as a bean, and every node runs it. */
public record Job(Task<?> task) {

    /** Work that one node at a time does, with {@code delay} between runs. */
    public static Job every(Duration delay, String name, Runnable work) {
        return new Job(Tasks.recurring(name, FixedDelay.of(delay)).execute((instance, context) -> work.run()));
    }
}
