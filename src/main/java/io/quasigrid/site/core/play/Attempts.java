package io.quasigrid.site.core.play;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.database.HotSql;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.player.PlayerLeaving;
import io.quasigrid.site.core.player.Viewer;
import io.quasigrid.site.core.puzzle.Origin;
import io.quasigrid.site.core.puzzle.PlacedPuzzle;
import io.quasigrid.site.core.puzzle.StoredClues;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Starts and finds attempts. */
@Singleton
public final class Attempts {
    private static final String SELECT = """
            SELECT a.id, a.player_id, a.puzzle_id, p.origin, p.kind, p.difficulty, a.version, p.givens, a.entries, a.notes, a.tints,
                   a.started_at, a.ranked_until, a.solved_at, a.active_millis, a.hints, a.checks, p.rules, p.grid_order, p.clues
            FROM attempt a JOIN puzzle p ON p.id = a.puzzle_id
            """;

    private final Jdbi jdbi;
    private final HotSql hotSql;
    private final Viewer viewer;
    private final Clock clock;
    private final Event<AttemptStarted> starts;

    Attempts(Jdbi jdbi, HotSql hotSql, Viewer viewer, Clock clock, Event<AttemptStarted> starts) {
        this.jdbi = jdbi;
        this.hotSql = hotSql;
        this.viewer = viewer;
        this.clock = clock;
        this.starts = starts;
    }

    /** The viewer's own attempt. Another player's gets the same 404 as one that does not exist. */
    public Attempt own(long id) {
        long playerId = viewer.require().id();
        return find(id).filter(attempt -> attempt.playerId() == playerId)
                .orElseThrow(() -> Problem.notFound(Message.of("attempt.notFound")));
    }

    public Optional<Attempt> find(long id) {
        return select(SELECT + "WHERE a.id = ?", id).stream().findFirst();
    }

    public Optional<Attempt> find(long playerId, long puzzleId) {
        return select(SELECT + "WHERE a.player_id = ? AND a.puzzle_id = ?", playerId, puzzleId).stream()
                .findFirst();
    }

    /** A player's attempts at those puzzles, by puzzle id. */
    public Map<Long, Attempt> at(long playerId, Collection<Long> puzzleIds) {
        long[] ids = puzzleIds.stream().mapToLong(Long::longValue).toArray();
        return select(SELECT + "WHERE a.player_id = ? AND a.puzzle_id = ANY(?)", playerId, ids).stream()
                .collect(Collectors.toMap(Attempt::puzzleId, attempt -> attempt));
    }

    /** All a player's attempts, oldest first. */
    public List<Attempt> of(long playerId) {
        return select(SELECT + "WHERE a.player_id = ? ORDER BY a.started_at, a.id", playerId);
    }

    /** Locks an attempt against moves, merges and deletion until the current transaction ends. */
    public void lock(long id) {
        jdbi.useHandle(sql -> sql.execute("SELECT FROM attempt WHERE id = ? FOR NO KEY UPDATE", id));
    }

    /** Deletes every attempt at those puzzles, which the current transaction has locked and is about to delete. */
    public void deleteAllAt(long[] puzzleIds) {
        jdbi.useHandle(sql -> sql.execute("DELETE FROM attempt WHERE puzzle_id = ANY(?)", puzzleIds));
    }

    /**
     * A finishing move locks its attempt, and then its result's foreign key locks the player. Deleting a player must
     * take those locks in the same order, or the two would deadlock.
     */
    void lockBeforeDeletion(@Observes PlayerLeaving leaving) {
        jdbi.useHandle(sql ->
                sql.execute("SELECT FROM attempt WHERE player_id = ? ORDER BY id FOR UPDATE", leaving.playerId()));
    }

    /** As {@link #of}, and no move can be saved to them until the transaction ends. */
    List<Attempt> lockAllOf(long playerId) {
        return select(SELECT + "WHERE a.player_id = ? ORDER BY a.id FOR UPDATE OF a", playerId);
    }

    /** A player has one attempt at a puzzle for ever, which is why only the first can be ranked. */
    Attempt startOrResume(long playerId, PlacedPuzzle placed) {
        long puzzleId = placed.puzzle().id;
        return find(playerId, puzzleId).orElseGet(() -> {
            QuarkusTransaction.joiningExisting().run(() -> insert(playerId, placed));
            return find(playerId, puzzleId).orElseThrow(() -> Problem.notFound(Message.of("attempt.withdrawn")));
        });
    }

    private void insert(long playerId, PlacedPuzzle placed) {
        Instant now = clock.instant();
        // The lock waits for an editor who is removing this puzzle.
        Optional<Long> inserted = jdbi.withHandle(sql -> sql.createQuery("""
                        INSERT INTO attempt (player_id, puzzle_id, entries, started_at, ranked_until)
                        SELECT ?, id, ?, CAST(? AS timestamptz), CAST(? AS timestamptz) FROM puzzle WHERE id = ? FOR KEY SHARE
                        ON CONFLICT (player_id, puzzle_id) DO NOTHING RETURNING id""")
                .bind(0, playerId)
                .bind(1, Square.empty(placed.puzzle().order))
                .bind(2, Objects.requireNonNullElse(placed.placement().sharedStart(), now))
                .bindByType(3, placed.placement().rankedUntil(), Instant.class)
                .bind(4, placed.puzzle().id)
                .mapTo(Long.class)
                .findOne());
        inserted.ifPresent(id -> starts.fire(new AttemptStarted(id, now)));
    }

    private List<Attempt> select(String query, Object... arguments) {
        return hotSql.select(query, Attempts::read, arguments);
    }

    private static Attempt read(ResultSet row) throws SQLException {
        return new Attempt(
                row.getLong("id"),
                row.getLong("player_id"),
                row.getLong("puzzle_id"),
                Origin.valueOf(row.getString("origin")),
                Kind.valueOf(row.getString("kind")),
                Difficulty.valueOf(row.getString("difficulty")),
                row.getInt("version"),
                Board.stored(
                        Square.fromBytes(row.getBytes("givens")),
                        StoredClues.read(row.getString("rules"), row.getInt("grid_order"), row.getString("clues")),
                        Square.fromBytes(row.getBytes("entries")),
                        row.getBytes("notes"),
                        row.getBytes("tints")),
                row.getTimestamp("started_at").toInstant(),
                instantOrNull(row.getTimestamp("ranked_until")),
                instantOrNull(row.getTimestamp("solved_at")),
                row.getLong("active_millis"),
                row.getInt("hints"),
                row.getInt("checks"));
    }

    private static @Nullable Instant instantOrNull(@Nullable Timestamp time) {
        return time == null ? null : time.toInstant();
    }
}
