package io.quasigrid.platform.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import java.time.Duration;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * The threads on which db-scheduler claims and runs jobs. When it cannot claim one, it lets the failure escape and at
 * once finds the same job due again. So a thread logs such a failure and pauses, or the scheduler would spin for as long
 * as the database can be read but not written.
 */
final class JobThreads extends ThreadPoolExecutor {
    private final Duration pause;

    JobThreads(int count, String name, Duration pause) {
        super(count, count, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> new Thread(task, name));
        this.pause = pause;
    }

    @Override
    public void execute(Runnable work) {
        super.execute(() -> {
            try {
                work.run();
            } catch (RuntimeException | Error failure) {
                // Under the scheduler's name, an outage is reduced to one line a minute by the log's filter.
                Logger.getLogger(Scheduler.class).error("A job could not be run.", failure);
                pause();
            }
        });
    }

    private void pause() {
        try {
            Thread.sleep(pause.toMillis());
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }
}
