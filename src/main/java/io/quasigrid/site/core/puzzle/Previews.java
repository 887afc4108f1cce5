package io.quasigrid.site.core.puzzle;

import io.quasigrid.site.core.player.PlayerPrincipal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;

/** Remembers the puzzles whose givens or solution an admin was shown outside an attempt. They are not ranked on those. */
@ApplicationScoped
public class Previews {
    private final Jdbi jdbi;
    private final Clock clock;
    private final Event<PuzzlePreviewed> events;

    Previews(Jdbi jdbi, Clock clock, Event<PuzzlePreviewed> events) {
        this.jdbi = jdbi;
        this.clock = clock;
        this.events = events;
    }

    /** Call it before the puzzle is shown. */
    @Transactional
    public void record(long playerId, long puzzleId) {
        // The lock waits for another admin who is swapping this puzzle.
        jdbi.useHandle(sql -> sql.execute("""
                INSERT INTO preview (player_id, puzzle_id, seen_at)
                SELECT ?, id, CAST(? AS timestamptz) FROM puzzle WHERE id = ? FOR KEY SHARE
                ON CONFLICT DO NOTHING""", playerId, clock.instant(), puzzleId));
        events.fire(new PuzzlePreviewed(playerId, puzzleId));
    }

    /** When the player first previewed each puzzle, by its id. */
    public Map<Long, Instant> of(long playerId) {
        return jdbi.withHandle(sql -> sql.select("SELECT puzzle_id, seen_at FROM preview WHERE player_id = ?", playerId)
                .map((row, context) ->
                        Map.entry(row.getLong(1), row.getTimestamp(2).toInstant()))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Checks every registered player, since one who is no admin now may have been one. */
    boolean has(PlayerPrincipal principal, long puzzleId) {
        return principal.registered()
                && jdbi.withHandle(sql -> sql.select(
                                "SELECT EXISTS (SELECT FROM preview WHERE player_id = ? AND puzzle_id = ?)",
                                principal.id(),
                                puzzleId)
                        .mapTo(boolean.class)
                        .one());
    }
}
