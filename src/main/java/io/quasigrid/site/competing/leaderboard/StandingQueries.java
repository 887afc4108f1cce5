package io.quasigrid.site.competing.leaderboard;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;

/** Reads a leaderboard's standings. Each read is one statement, so that its ranks and total share a snapshot. */
@Singleton
final class StandingQueries {
    private static final String PUBLIC = """
            WITH head AS MATERIALIZED (
                SELECT standings_ahead(:board, NULL) AS total,
                       (SELECT standings_ahead(board, sort_key) FROM standing
                        WHERE player_id = :viewer AND board = :board AND listed) AS before_viewer)
            SELECT total, line.*, (SELECT name FROM player WHERE id = player_id) AS name
            FROM head CROSS JOIN LATERAL (
                SELECT * FROM standings_from(:board, :skip, :take)
                UNION
                SELECT * FROM standings_from(:board, greatest(before_viewer - :near, 0), 2 * :near + 1)
                WHERE before_viewer IS NOT NULL) line
            ORDER BY rank""";

    /** A group is small enough to sort on every request, without the rank index. */
    private static final String MEMBERS = """
            SELECT count(*) OVER () AS total, row_number() OVER (ORDER BY sort_key) AS rank,
                   player_id, points, solved, assisted, millis, name
            FROM standing JOIN player p ON p.id = player_id
            WHERE player_id = ANY(:members) AND board = :board AND NOT banned
            ORDER BY rank""";

    /** The player's standing or, if there is none, the time of their held and rejected results. */
    private static final String OWN = """
            SELECT CAST(NULL AS bigint) AS rank, p.name, p.hidden, kept.held, kept.rejected,
                   coalesce(s.millis, kept.millis) AS millis, coalesce(s.assisted > 0, kept.assisted) AS assisted,
                   coalesce(s.points, 0) AS points, coalesce(s.solved, 0) AS solved
            FROM player p
            LEFT JOIN standing s ON s.player_id = p.id AND s.board = :board
            CROSS JOIN (
                SELECT sum(millis) AS millis, bool_or(assisted) AS assisted,
                       count(*) FILTER (WHERE state = 'HELD') > 0 AS held,
                       count(*) FILTER (WHERE state = 'REJECTED') > 0 AS rejected
                FROM result WHERE player_id = :viewer AND state <> 'ACCEPTED' AND :board = ANY(boards)) kept
            WHERE p.id = :viewer AND (s.board IS NOT NULL OR kept.millis IS NOT NULL)""";

    private final Jdbi jdbi;

    StandingQueries(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** In order of rank: at least the lines of that page, and those around the viewer's. */
    List<Line> around(BoardKey board, Audience audience, int page, long viewerId) {
        List<Long> members = audience.members();
        if (members != null) {
            return jdbi.withHandle(sql -> sql.createQuery(MEMBERS)
                    .bindArray("members", Long.class, members)
                    .bind("board", board.text())
                    .mapTo(Line.class)
                    .list());
        }
        return jdbi.withHandle(sql -> sql.createQuery(PUBLIC)
                .bind("board", board.text())
                .bind("viewer", viewerId)
                .bind("skip", (page - 1L) * Ranking.PAGE_SIZE)
                .bind("take", Ranking.PAGE_SIZE)
                .bind("near", Ranking.NEIGHBOURS)
                .mapTo(Line.class)
                .list());
    }

    /** Without its rank. */
    Optional<Ranking.Own> own(BoardKey board, long viewerId) {
        return jdbi.withHandle(sql -> sql.createQuery(OWN)
                .bind("board", board.text())
                .bind("viewer", viewerId)
                .mapTo(Ranking.Own.class)
                .findOne());
    }

    /** The attempt of each of those lines' players who is not hidden, by player. */
    Map<Long, Long> attemptsAt(long puzzleId, List<Line> lines) {
        return jdbi.withHandle(sql -> sql.createQuery("""
                        SELECT player_id, a.id FROM attempt_summary a JOIN player p ON p.id = player_id
                        WHERE puzzle_id = :puzzle AND player_id = ANY(:players) AND NOT hidden""")
                .bind("puzzle", puzzleId)
                .bindArray(
                        "players",
                        Long.class,
                        lines.stream().map(Line::playerId).toList())
                .map((row, context) -> Map.entry(row.getLong(1), row.getLong(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    record Line(long total, long rank, long playerId, String name, int points, int solved, int assisted, long millis) {}
}
