package io.quasigrid.site.competing.race;

import io.quasigrid.site.core.player.GuestMerging;
import io.quasigrid.site.core.player.PersonalData;
import io.quasigrid.site.core.player.PlayerLeaving;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** A player's seats in rooms: in their data download, and when they merge or are deleted. Watchers see that at the next heartbeat. */
@Singleton
final class RacePlayerData implements PersonalData {
    /** A finishing move locks its attempt and then its room, so these observers must follow those that lock attempts. */
    private static final int AFTER_ATTEMPTS = 3000;

    private final Jdbi jdbi;
    private final RaceResults results;

    RacePlayerData(Jdbi jdbi, RaceResults results) {
        this.jdbi = jdbi;
        this.results = results;
    }

    @Override
    public String section() {
        return "races";
    }

    @Override
    public Object of(long playerId) {
        return jdbi.withHandle(
                sql -> sql.select("SELECT * FROM race_player WHERE player_id = ? ORDER BY seen_at", playerId)
                        .mapTo(Seat.class)
                        .list());
    }

    /** Where both were in a room, the account keeps the better of each figure. */
    void merge(@Observes @Priority(AFTER_ATTEMPTS) GuestMerging merging) {
        List<RaceRoom> rooms = lockRoomsOf(merging.guestId());
        jdbi.useHandle(sql -> sql.execute("""
                WITH guest AS (DELETE FROM race_player WHERE player_id = ? RETURNING *)
                INSERT INTO race_player AS m (room_id, player_id, seat, nickname, seen_at, has_left, removed, score, place, millis)
                SELECT room_id, ?, seat, nickname, seen_at, has_left, removed, score, place, millis FROM guest
                ON CONFLICT (room_id, player_id) DO UPDATE
                SET seat = least(m.seat, excluded.seat), seen_at = greatest(m.seen_at, excluded.seen_at),
                    has_left = m.has_left AND excluded.has_left, score = greatest(m.score, excluded.score),
                    place = least(m.place, excluded.place), millis = least(m.millis, excluded.millis)""", merging.guestId(), merging.accountId()));
        rooms.forEach(results::endIfAllDone);
    }

    void withdraw(@Observes @Priority(AFTER_ATTEMPTS) PlayerLeaving leaving) {
        lockRoomsOf(leaving.playerId()).forEach(room -> results.withdraw(room, leaving.playerId()));
    }

    private List<RaceRoom> lockRoomsOf(long playerId) {
        List<String> ids =
                jdbi.withHandle(sql -> sql.select("SELECT room_id FROM race_player WHERE player_id = ?", playerId)
                        .mapTo(String.class)
                        .list());
        return ids.isEmpty()
                ? List.of()
                : RaceRoom.<RaceRoom>find("id in ?1 order by id", ids)
                        .withLock(LockModeType.PESSIMISTIC_WRITE)
                        .list();
    }

    record Seat(
            String roomId,
            @Nullable String nickname,
            Instant seenAt,
            boolean hasLeft,
            int score,
            @Nullable Integer place,
            @Nullable Long millis) {}
}
