package io.quasigrid.platform.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.event.AbstractSchedulerListener;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.interceptor.Interceptor;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Executors;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Runs every {@link Job} on db-scheduler, which shares work among nodes and takes over that of a dead one. */
@ApplicationScoped
public class Jobs {
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration HEARTBEAT = Duration.ofSeconds(2);
    private static final int MISSED_HEARTBEATS = 5;

    private final IdleWork idleWork = new IdleWork();
    private final Scheduler scheduler;
    private final TransactionSynchronizationRegistry transaction;

    Jobs(
            DataSource dataSource,
            TransactionSynchronizationRegistry transaction,
            Instance<Job> jobs,
            @ConfigProperty(name = "quasigrid.job-threads") OptionalInt threads) {
        this.transaction = transaction;
        List<Task<?>> onDemand = new ArrayList<>();
        List<RecurringTask<?>> recurring = new ArrayList<>();
        for (Job job : jobs) {
            if (job.task() instanceof RecurringTask<?> task) {
                recurring.add(task);
            } else {
                onDemand.add(job.task());
            }
        }
        // Half the processors stay free for players.
        int workers = threads.orElse(Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
        scheduler = Scheduler.create(dataSource, onDemand)
                .startTasks(recurring)
                .threads(workers)
                .executorService(Executors.newFixedThreadPool(workers, LowPriority::newThread))
                .enablePriority()
                .pollingInterval(POLL)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(3))
                .addSchedulerListener(new Waker())
                .addExecutionInterceptor(idleWork)
                .build();
    }

    /** Queues work for a job made by {@link Job#inTurns}, within the current transaction. Recurring jobs have priority 90. */
    public void enqueue(String name, String id, int priority) {
        // The scheduler keeps the machine's time, whatever the site's clock says.
        scheduler.scheduleIfNotExists(
                new TaskInstance.Builder<Void>(name, id).priority(priority).build(),
                Clock.systemUTC().instant());
        transaction.registerInterposedSynchronization(new Waker());
    }

    void start(@Observes @Priority(Interceptor.Priority.LIBRARY_AFTER) StartupEvent event) {
        scheduler.start();
    }

    void stop(@Observes ShutdownEvent event) {
        scheduler.stop();
    }

    /** Looks for work as soon as some is queued or a turn ends, so that no thread idles until the next poll. */
    private final class Waker extends AbstractSchedulerListener implements Synchronization {
        @Override
        public void onExecutionComplete(ExecutionComplete finished) {
            scheduler.triggerCheckForDueExecutions();
        }

        @Override
        public void beforeCompletion() {}

        @Override
        public void afterCompletion(int status) {
            idleWork.interrupt();
            scheduler.triggerCheckForDueExecutions();
        }
    }
}
