package io.quasigrid.site.core.play;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The threads for moves that cannot be saved in a group, as all are just after a start. A node admits many more moves at once
 * than it has connections, and with a thread each they would crowd the groups out of the pool.
 */
@Singleton
final class MoveWorkers {
    private final WorkerExecutor threads;

    MoveWorkers(Vertx vertx, @ConfigProperty(name = "quarkus.datasource.jdbc.max-size") int connections) {
        threads = vertx.createSharedWorkerExecutor("move-worker", connections);
    }

    /** Call it on the request's context, which {@code work} then shares. */
    <T> Uni<T> run(Supplier<T> work) {
        return Uni.createFrom()
                .item(work)
                .runSubscriptionOn(task -> threads.executeBlocking(Executors.callable(task), false));
    }

    @PreDestroy
    void stop() {
        threads.close();
    }
}
