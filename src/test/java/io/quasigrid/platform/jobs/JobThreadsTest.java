package io.quasigrid.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class JobThreadsTest {

    @Test
    void aThreadPausesOnlyAfterAJobThatCouldNotBeClaimed() throws Exception {
        JobThreads threads = new JobThreads(1, "test-job", Duration.ofHours(1));
        try {
            Thread worker = threads.submit(Thread::currentThread).get();
            threads.execute(() -> {
                throw new IllegalStateException(new SQLException("The server is read-only.", "25006"));
            });
            var next = CompletableFuture.runAsync(() -> {}, threads);

            await().until(() -> worker.getState() == Thread.State.TIMED_WAITING);
            assertThat(next).isNotDone();
        } finally {
            threads.shutdownNow();
        }
    }
}
