package io.quasigrid.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

@QuarkusTest
class JobsTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @Inject
    Jobs jobs;

    @Inject
    TestJobs work;

    @Test
    void shortJobsGoOnWhileLongOnesHoldEveryThread() {
        int threads = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
        try {
            for (int id = 0; id < threads; id++) {
                String name = Integer.toString(id);
                QuarkusTransaction.requiringNew().run(() -> jobs.enqueue("long-test", name, 100));
            }
            await().atMost(PATIENCE).until(() -> work.longRuns.get() == threads);

            int before = work.shortRuns.get();
            await().atMost(PATIENCE)
                    .untilAsserted(() -> assertThat(work.shortRuns).hasValueGreaterThan(before + 1));
        } finally {
            work.needsAnotherTurn.complete(false);
        }
    }

    @Singleton
    static class TestJobs {
        final AtomicInteger longRuns = new AtomicInteger();
        final AtomicInteger shortRuns = new AtomicInteger();
        final CompletableFuture<Boolean> needsAnotherTurn = new CompletableFuture<>();

        @Produces
        Job longJob() {
            return Job.inTurns(
                    "long-test",
                    id -> {
                        longRuns.incrementAndGet();
                        return needsAnotherTurn.join();
                    },
                    id -> {});
        }

        @Produces
        Job shortJob() {
            return Job.shortEvery(Duration.ofSeconds(1), "short-test", shortRuns::incrementAndGet);
        }
    }
}
