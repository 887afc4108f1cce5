package io.quasigrid.site.competing.race;

import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.play.AttemptSolved;
import io.quasigrid.site.core.puzzle.Origin;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** Gives places and points, and ends a round when nobody is left to wait for. */
@Singleton
final class RaceResults {
    private final Jdbi jdbi;
    private final Clock clock;

    RaceResults(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    /** The room's lock puts finishing moves in order, whichever nodes took them. A finisher scores 1, and 1 for each player behind. */
    void place(@Observes AttemptSolved solve) {
        Attempt attempt = solve.attempt();
        if (attempt.origin() != Origin.RACE) {
            return;
        }
        List<RaceRoom> running = RaceRoom.<RaceRoom>find("puzzleId = ?1 and finished = false", attempt.puzzleId())
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .list();
        for (RaceRoom room : running) {
            // Nodes' clocks may differ a little, and a later place must never show a shorter time.
            int placed = jdbi.withHandle(sql -> sql.createUpdate("""
                    UPDATE race_player SET place = :place,
                        millis = greatest(0, :millis, (SELECT max(millis) FROM race_player WHERE room_id = :room)),
                        score = score + 1 + (
                            SELECT count(*) FROM race_player
                            WHERE room_id = :room AND player_id <> :player AND place IS NULL AND NOT has_left)
                    WHERE room_id = :room AND player_id = :player AND place IS NULL""")
                    .bind("place", room.finishers + 1)
                    .bind("millis", Duration.between(room.startsAt, solve.at()).toMillis())
                    .bind("room", room.id)
                    .bind("player", attempt.playerId())
                    .execute());
            room.finishers += placed;
            endIfAllDone(room);
        }
    }

    /** The caller holds the room's lock. */
    void withdraw(RaceRoom room, long playerId) {
        jdbi.useHandle(sql -> sql.execute(
                "UPDATE race_player SET has_left = true WHERE room_id = ? AND player_id = ?", room.id, playerId));
        endIfAllDone(room);
    }

    /** The caller holds the room's lock. */
    void endIfAllDone(RaceRoom room) {
        Instant now = clock.instant();
        if (room.stateAt(now) == RaceState.RUNNING
                && jdbi.withHandle(sql -> sql.select(
                                "SELECT NOT EXISTS (SELECT FROM race_player WHERE room_id = ? AND place IS NULL AND NOT has_left)",
                                room.id)
                        .mapTo(boolean.class)
                        .one())) {
            room.endRound(now);
        }
    }
}
