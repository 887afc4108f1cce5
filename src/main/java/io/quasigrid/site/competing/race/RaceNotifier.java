package io.quasigrid.site.competing.race;

import io.quasigrid.site.core.play.MovesSaved;
import io.quasigrid.site.core.puzzle.Origin;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import org.jdbi.v3.core.Jdbi;

/**
 * Tells every node which rooms have changed. PostgreSQL commits transactions that NOTIFY one at a time, so no request
 * does it: this thread does, after their commits, and for many changes at once.
 */
@Singleton
final class RaceNotifier {
    static final String CHANNEL = "race";

    private static final Duration BATCH_DELAY = Duration.ofMillis(40);
    private static final String NOTIFY = "SELECT pg_notify('" + CHANNEL + "', id) FROM race_room WHERE ";

    private final ScheduledExecutorService thread = Batcher.newThread("race-notifier");
    private final Batcher<String> rooms;
    private final Batcher<Long> puzzles;

    RaceNotifier(Jdbi jdbi) {
        rooms = new Batcher<>(
                thread,
                BATCH_DELAY,
                ids -> jdbi.useHandle(sql -> sql.createUpdate(NOTIFY + "id = ANY(:ids)")
                        .bindArray("ids", String.class, ids)
                        .execute()));
        puzzles = new Batcher<>(
                thread,
                BATCH_DELAY,
                ids -> jdbi.useHandle(sql -> sql.createUpdate(NOTIFY + "puzzle_id = ANY(:ids)")
                        .bindArray("ids", Long.class, ids)
                        .execute()));
    }

    /** Call it after the commit. */
    void changed(String roomId) {
        rooms.add(roomId);
    }

    void moved(@Observes MovesSaved moves) {
        if (moves.attempt().origin() == Origin.RACE) {
            puzzles.add(moves.attempt().puzzleId());
        }
    }

    @PreDestroy
    void stop() {
        thread.shutdownNow();
    }
}
