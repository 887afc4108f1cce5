package io.quasigrid.site.competing.race;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** Records that players still have their room open. */
@Singleton
final class RacePresence {
    /** A player who has been away for this long is taken to have gone, and a rematch frees their seat. */
    static final Duration GONE_AFTER = Duration.ofMinutes(10);

    /** A script that polls should not write at every request. */
    private static final Duration PRECISION = Duration.ofSeconds(5);

    /** A row that is locked waits for the next heartbeat, so this can be part of no deadlock. */
    private static final String TOUCH = """
            UPDATE race_player SET seen_at = :now WHERE (room_id, player_id) IN (
                SELECT room_id, player_id FROM race_player JOIN unnest(:rooms, :players) AS seen (room_id, player_id)
                    USING (room_id, player_id)
                WHERE seen_at < :stale FOR NO KEY UPDATE OF race_player SKIP LOCKED)""";

    private final Jdbi jdbi;
    private final Clock clock;

    RacePresence(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    void touch(List<Visit> visits) {
        Instant now = clock.instant();
        jdbi.useHandle(sql -> sql.createUpdate(TOUCH)
                .bind("now", now)
                .bind("stale", now.minus(PRECISION))
                .bindArray(
                        "rooms",
                        String.class,
                        visits.stream().map(Visit::roomId).toList())
                .bindArray(
                        "players",
                        Long.class,
                        visits.stream().map(Visit::playerId).toList())
                .execute());
    }

    record Visit(String roomId, long playerId) {}
}
