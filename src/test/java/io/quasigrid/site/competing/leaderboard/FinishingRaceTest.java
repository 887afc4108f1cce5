package io.quasigrid.site.competing.leaderboard;

import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.is;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.core.play.AttemptSolved;
import io.quasigrid.site.core.play.Attempts;
import io.quasigrid.site.core.player.Players;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A change to a player that arrives in the middle of the transaction of their finishing move. */
@QuarkusTest
class FinishingRaceTest {
    @Inject
    TestClock clock;

    @Inject
    Players players;

    @Inject
    Attempts attempts;

    @Inject
    Interruptions interruptions;

    @Inject
    Jdbi jdbi;

    private final Device me = new Device();
    private final Device onlooker = new Device();
    private long id;
    private long puzzle;

    @BeforeEach
    void register() {
        clock.freshDay();
        id = me.register(Device.uniqueName()).jsonPath().getLong("id");
        puzzle = me.dailies().get(0);
    }

    @Test
    void hidingKeepsTheNewResultOffTheBoard() {
        finishDuring(() -> players.setHidden(id, true));
        me.get("/api/leaderboards/week").then().body("total", is(0)).body("you.points", is(75));
    }

    @Test
    void aMergeKeepsBothResults() {
        long attempt = new Device().solve(me.dailies().get(1), Duration.ofMinutes(5));
        long guestId = attempts.find(attempt).orElseThrow().playerId();
        finishDuring(() -> players.merge(guestId, id));
        me.get("/api/leaderboards/week").then().body("total", is(1)).body("you.points", is(75 + 150));
    }

    @Test
    void deletionLeavesNothingBehind() {
        finishDuring(() -> players.delete(id));
        onlooker.get("/api/leaderboards/week").then().body("total", is(0));
    }

    /** The move holds its attempt, and goes on only when the change has ended or is waiting for it. */
    private void finishDuring(Runnable change) {
        CompletableFuture<Void> begun = new CompletableFuture<>();
        CompletableFuture<Integer> changePid = new CompletableFuture<>();
        Runnable transaction = () -> QuarkusTransaction.requiringNew().run(() -> {
            changePid.complete(backendPid());
            change.run();
        });
        CompletableFuture<Void> changed = begun.thenRunAsync(transaction, work -> new Thread(work).start());
        interruptions.add(me.start(puzzle).getLong("id"), () -> {
            int movePid = backendPid();
            begun.complete(null);
            await().until(() -> changed.isDone() || isBlockedBy(changePid.getNow(0), movePid));
        });
        me.solve(puzzle, Duration.ofMinutes(2));
        changed.join();
    }

    /** The PostgreSQL process that runs the current transaction. */
    private int backendPid() {
        return jdbi.withHandle(
                sql -> sql.select("SELECT pg_backend_pid()").mapTo(int.class).one());
    }

    private boolean isBlockedBy(int waiterPid, int holderPid) {
        return jdbi.withHandle(sql -> sql.select("SELECT ? = ANY(pg_blocking_pids(?))", holderPid, waiterPid)
                .mapTo(boolean.class)
                .one());
    }

    @Singleton
    static class Interruptions {
        private final Map<Long, Runnable> byAttempt = new ConcurrentHashMap<>();

        void add(long attemptId, Runnable interruption) {
            byAttempt.put(attemptId, interruption);
        }

        void interrupt(@Observes @Priority(1) AttemptSolved solve) {
            byAttempt.getOrDefault(solve.attempt().id(), () -> {}).run();
        }
    }
}
