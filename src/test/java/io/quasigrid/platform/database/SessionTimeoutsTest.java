package io.quasigrid.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.postgresql.core.BaseConnection;

@QuarkusTest
class SessionTimeoutsTest {
    private static final Duration PATIENCE = Duration.ofSeconds(25);

    @Inject
    Jdbi jdbi;

    /** To PostgreSQL, a frozen node is a session that has stopped in the middle of a transaction. */
    @Test
    void aFrozenNodeLosesItsLocksAndUntilThenWaitersAreRefused() {
        Device player = new Device();
        long puzzle = player.dailies().get(0);
        long attempt = player.start(puzzle).getLong("id");
        var move = Device.winningMoves(puzzle).subList(0, 1);

        try (Handle frozen = jdbi.open()) {
            frozen.execute("BEGIN");
            frozen.execute("SELECT FROM attempt WHERE id = ? FOR UPDATE", attempt);

            player.move(attempt, 0, move).then().statusCode(503).body("detail", containsString("another request"));
            await().atMost(PATIENCE).until(() -> player.move(attempt, 0, move).statusCode() == 200);

            assertThatThrownBy(() -> frozen.execute("COMMIT")).matches(Outages::caused, "no fault of the work");
        }
    }

    @Test
    void aStatementEndsWhenItsNodeHangsUp() throws Exception {
        String statement = "SELECT pg_sleep(600)";
        try (Handle abandoned = jdbi.open()) {
            var connection = abandoned.getConnection().unwrap(BaseConnection.class);
            var sleeping =
                    CompletableFuture.runAsync(() -> abandoned.execute(statement), work -> new Thread(work).start());
            await().atMost(PATIENCE).until(() -> backendsRunning(statement) == 1);

            connection.getQueryExecutor().abort();

            assertThat(sleeping).failsWithin(PATIENCE);
            await().atMost(PATIENCE).until(() -> backendsRunning(statement) == 0);
        }
    }

    private int backendsRunning(String statement) {
        return jdbi.withHandle(sql -> sql.select("SELECT count(*) FROM pg_stat_activity WHERE query = ?", statement)
                .mapTo(int.class)
                .one());
    }
}
