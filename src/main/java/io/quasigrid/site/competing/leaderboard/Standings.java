package io.quasigrid.site.competing.leaderboard;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Computes a player's rows of {@code standing} from their results, within the caller's transaction. */
@Singleton
final class Standings {
    private static final String WRITE = """
            INSERT INTO standing AS old (player_id, board, points, solved, assisted, millis, reached_at, listed)
            SELECT player_id, board, points, solved, assisted, millis, reached_at,
                   (SELECT NOT hidden AND NOT banned FROM player WHERE id = :player)
            FROM earned_standing WHERE player_id = :player AND %s
            ON CONFLICT (player_id, board) DO UPDATE
            SET points = excluded.points, solved = excluded.solved, assisted = excluded.assisted,
                millis = excluded.millis, reached_at = excluded.reached_at, listed = excluded.listed
            WHERE old.sort_key <> excluded.sort_key OR old.listed <> excluded.listed""";

    private final Jdbi jdbi;

    Standings(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** After a new result, which can change only its own boards and the streak. */
    void advance(long playerId, List<BoardKey> boards) {
        List<String> changed = Stream.concat(boards.stream(), Stream.of(BoardKey.STREAKS))
                .map(BoardKey::text)
                .toList();
        jdbi.useHandle(sql -> {
            lock(sql, playerId);
            sql.createUpdate(WRITE.formatted("board = ANY(:boards)"))
                    .bind("player", playerId)
                    .bindArray("boards", String.class, changed)
                    .execute();
        });
    }

    /** After any other change. */
    void rebuild(long playerId) {
        jdbi.useHandle(sql -> {
            lock(sql, playerId);
            sql.createUpdate("""
                            DELETE FROM standing WHERE player_id = :player
                            AND board NOT IN (SELECT board FROM earned_standing WHERE player_id = :player)""").bind("player", playerId).execute();
            sql.createUpdate(WRITE.formatted("true")).bind("player", playerId).execute();
        });
    }

    /**
     * Serialises changes to one player's standings. It is an advisory lock, because locking the player's row could
     * deadlock: a merge locks that row before the attempts, and a finishing move would lock it after.
     */
    private static void lock(Handle sql, long playerId) {
        sql.execute("SELECT pg_advisory_xact_lock(hashtext('standing'), ?)", Long.hashCode(playerId));
    }
}
