package io.quasigrid.site.competing.race;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.platform.database.HotSql;
import io.quasigrid.site.core.display.Level;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads any number of rooms, with their players and progress, in one query. */
@Singleton
final class RaceSnapshots {
    /** Three missed heartbeats of {@link RaceStreams}. */
    static final Duration AWAY_AFTER = Duration.ofSeconds(30);

    /** Room ids come from addresses, and PostgreSQL refuses some characters outright. */
    private static final Pattern ID = Pattern.compile("[\\w-]{1,64}");

    /** The subqueries keep the plan on primary keys, however stale the statistics of these small, busy tables. */
    private static final String SELECT = """
            SELECT r.id, r.rules, r.kind, r.difficulty, r.grid_order, r.round, r.puzzle_id, r.holes, r.starts_at, r.finished,
                   m.player_id, m.seat, m.seen_at < ? AS away, m.has_left, m.score, m.place, m.millis,
                   (SELECT coalesce(m.nickname, p.name) FROM player p WHERE p.id = m.player_id AND NOT p.banned) AS name,
                   (SELECT filled FROM attempt_progress a
                    WHERE a.player_id = m.player_id AND a.puzzle_id = r.puzzle_id) AS filled
            FROM race_room r LEFT JOIN race_player m ON m.room_id = r.id AND (NOT m.has_left OR m.place IS NOT NULL)
            WHERE r.id = ANY(?) ORDER BY m.seat""";

    private final HotSql sql;
    private final Clock clock;

    RaceSnapshots(HotSql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    RaceSnapshot get(String id) {
        RaceSnapshot room = ID.matcher(id).matches() ? of(List.of(id)).get(id) : null;
        if (room == null) {
            throw RaceRoom.missing();
        }
        return room;
    }

    /** By id. It uses {@link HotSql}, because it follows every move of a race. */
    Map<String, RaceSnapshot> of(Collection<String> ids) {
        Instant now = clock.instant();
        Map<String, RaceSnapshot> rooms = new HashMap<>();
        sql.select(SELECT, row -> addTo(rooms, row, now), now.minus(AWAY_AFTER), ids.toArray(String[]::new));
        rooms.replaceAll((id, room) -> room.finishedIfOnlyAbsenteesRemain());
        return rooms;
    }

    private static RaceSnapshot addTo(Map<String, RaceSnapshot> rooms, ResultSet row, Instant now) throws SQLException {
        RaceSnapshot room = rooms.get(row.getString("id"));
        if (room == null) {
            room = roomOf(row, now);
            rooms.put(room.id(), room);
        }
        String name = row.getString("name");
        if (name != null) {
            room.players()
                    .add(new RaceSnapshot.Entrant(
                            row.getLong("player_id"),
                            row.getInt("seat"),
                            name,
                            row.getBoolean("away"),
                            row.getBoolean("has_left"),
                            row.getInt("filled"),
                            row.getInt("score"),
                            row.getObject("place", Integer.class),
                            row.getObject("millis", Long.class)));
        }
        return room;
    }

    private static RaceSnapshot roomOf(ResultSet row, Instant now) throws SQLException {
        Timestamp start = row.getTimestamp("starts_at");
        Instant startsAt = start == null ? null : start.toInstant();
        return new RaceSnapshot(
                row.getString("id"),
                RaceState.of(startsAt, row.getBoolean("finished"), now),
                new Level(
                        Kind.valueOf(row.getString("kind")),
                        Difficulty.valueOf(row.getString("difficulty")),
                        row.getInt("grid_order"),
                        row.getString("rules")),
                row.getInt("round"),
                row.getObject("puzzle_id", Long.class),
                row.getInt("holes"),
                startsAt,
                new ArrayList<>());
    }
}
