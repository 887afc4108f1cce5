package io.quasigrid.platform.jobs;

import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import io.quasigrid.platform.database.Outages;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * Retries a failed turn, and gives up after five failures in a row. A database outage, or a node that stops or dies,
 * does not count as a failure.
 */
final class RetryPolicy implements FailureHandler<Void> {
    private static final int MAX_FAILURES = 5;
    private static final Duration PAUSE = Duration.ofSeconds(2);

    private final Consumer<String> giveUp;

    RetryPolicy(Consumer<String> giveUp) {
        this.giveUp = giveUp;
    }

    /** The scheduler counts every completion but a success as a failure, so this one is reported as a success. */
    static void retryWithoutCounting(ExecutionComplete failed, ExecutionOperations<Void> execution) {
        Instant now = failed.getTimeDone();
        execution.reschedule(ExecutionComplete.success(failed.getExecution(), now, now), now.plus(PAUSE));
    }

    @Override
    public void onFailure(ExecutionComplete failed, ExecutionOperations<Void> execution) {
        boolean external = failed.getCause()
                .filter(cause -> cause instanceof CancellationException || Outages.caused(cause))
                .isPresent();
        if (external) {
            retryWithoutCounting(failed, execution);
        } else if (failed.getExecution().consecutiveFailures + 1 < MAX_FAILURES) {
            execution.reschedule(failed, failed.getTimeDone().plus(PAUSE));
        } else {
            giveUp.accept(failed.getExecution().taskInstance.getId());
            execution.remove();
        }
    }
}
