package io.quasigrid.platform.jobs;

import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import io.quasigrid.platform.database.Outages;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Tries a failed turn again. A database that is away, or a node that is stopping, is not the work's fault. */
final class Retries implements FailureHandler<Void> {
    private static final int MAX_FAILURES = 5;
    private static final Duration PAUSE = Duration.ofSeconds(2);

    private final Consumer<String> giveUp;

    Retries(Consumer<String> giveUp) {
        this.giveUp = giveUp;
    }

    @Override
    public void onFailure(ExecutionComplete failed, ExecutionOperations<Void> execution) {
        boolean blameless = failed.getCause()
                .filter(cause -> cause instanceof CancellationException || Outages.caused(cause))
                .isPresent();
        if (blameless || failed.getExecution().consecutiveFailures + 1 < MAX_FAILURES) {
            execution.reschedule(failed, failed.getTimeDone().plus(PAUSE));
        } else {
            giveUp.accept(failed.getExecution().taskInstance.getId());
            execution.remove();
        }
    }
}
