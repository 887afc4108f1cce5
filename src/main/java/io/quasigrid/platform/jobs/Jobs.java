package io.quasigrid.platform.jobs;

import com.github.kagkarlsson.scheduler.ScheduledExecution;
import com.github.kagkarlsson.scheduler.ScheduledExecutionsFilter;
import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.event.AbstractSchedulerListener;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.TaskInstanceId;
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
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;

/**
 * Runs every {@link Job} on db-scheduler, which shares work among nodes and takes over that of a dead one. A node with no
 * job threads only queues work for the others.
 */
@ApplicationScoped
public class Jobs {
    private static final Logger LOG = Logger.getLogger(Jobs.class);
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration HEARTBEAT = Duration.ofSeconds(2);
    private static final int MISSED_HEARTBEATS = 5;

    private final IdleJobInterrupter idleJobs = new IdleJobInterrupter();
    private final int workers;
    private final Scheduler scheduler;
    private final Scheduler shortScheduler;
    private final List<Job> shortJobs;
    private final TransactionSynchronizationRegistry transaction;

    Jobs(
            DataSource dataSource,
            TransactionSynchronizationRegistry transaction,
            Instance<Job> jobs,
            BackgroundThrottle throttle,
            @ConfigProperty(name = "quasigrid.job-threads") OptionalInt threads) {
        this.transaction = transaction;
        // Half the processors stay free for players.
        workers = threads.orElse(Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
        scheduler = builderOf(jobs.stream().filter(job -> !job.isShort()).toList(), dataSource, throttle)
                .threads(Math.max(1, workers))
                .executorService(new JobThreads(Math.max(1, workers), "job", POLL))
                .enablePriority()
                .addSchedulerListener(new PollTrigger())
                .addExecutionInterceptor(idleJobs)
                .build();
        shortJobs = jobs.stream().filter(Job::isShort).toList();
        shortScheduler = builderOf(shortJobs, dataSource, throttle)
                .tableName("scheduled_short_tasks")
                .threads(1)
                .executorService(new JobThreads(1, "short-job", POLL))
                .build();
    }

    /** Queues work for a job made by {@link Job#inTurns}, within the current transaction. Recurring jobs have priority 90. */
    public void enqueue(String name, String id, int priority) {
        // db-scheduler uses the system clock, and not the injected one, which tests move.
        scheduler.scheduleIfNotExists(
                new TaskInstance.Builder<Void>(name, id).priority(priority).build(),
                Clock.systemUTC().instant());
        transaction.registerInterposedSynchronization(new PollTrigger());
    }

    /** Queues work that runs only while no other job is due, and is interrupted when one is queued. */
    public void enqueueForIdleTime(String name, String id) {
        enqueue(name, id, IdleJobInterrupter.PRIORITY);
    }

    /** The work that the job threads of all nodes are doing now, apart from short jobs. */
    public List<TaskInstanceId> running() {
        return scheduler.getScheduledExecutions(ScheduledExecutionsFilter.all().withPicked(true)).stream()
                .map(ScheduledExecution::getTaskInstance)
                .toList();
    }

    /** How many jobs this node runs at once. */
    public int threads() {
        return workers;
    }

    void start(@Observes @Priority(Interceptor.Priority.LIBRARY_AFTER) StartupEvent event, Jdbi jdbi) {
        if (workers == 0) {
            LOG.info("This node runs no jobs. Another must, or dailies, packs and ratings will stop.");
            return;
        }
        // Release 1.0.0 stored short jobs in scheduled_tasks, whose scheduler would now warn of them as unknown.
        shortJobs.forEach(job -> jdbi.useHandle(sql -> sql.execute(
                "DELETE FROM scheduled_tasks WHERE task_name = ?", job.task().getName())));
        scheduler.start();
        shortScheduler.start();
    }

    void stop(@Observes ShutdownEvent event) {
        if (workers > 0) {
            shortScheduler.stop();
            scheduler.stop();
        }
    }

    private static SchedulerBuilder builderOf(List<Job> jobs, DataSource dataSource, BackgroundThrottle throttle) {
        List<Task<?>> onDemand = new ArrayList<>();
        List<RecurringTask<?>> recurring = new ArrayList<>();
        for (Job job : jobs) {
            if (job.task() instanceof RecurringTask<?> task) {
                recurring.add(task);
            } else {
                onDemand.add(job.task());
            }
        }
        return Scheduler.create(dataSource, onDemand)
                .startTasks(recurring)
                .pollingInterval(POLL)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(3))
                .addExecutionInterceptor((job, context, chain) -> throttle.run(() -> chain.proceed(job, context)));
    }

    /** Looks for work as soon as some is queued or a turn ends, so that no thread idles until the next poll. */
    private final class PollTrigger extends AbstractSchedulerListener implements Synchronization {
        @Override
        public void onExecutionComplete(ExecutionComplete finished) {
            scheduler.triggerCheckForDueExecutions();
        }

        @Override
        public void beforeCompletion() {}

        @Override
        public void afterCompletion(int status) {
            idleJobs.interrupt();
            scheduler.triggerCheckForDueExecutions();
        }
    }
}
