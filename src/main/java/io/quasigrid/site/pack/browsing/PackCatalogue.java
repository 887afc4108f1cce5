package io.quasigrid.site.pack.browsing;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.site.display.Level;
import io.quasigrid.site.display.Paging;
import io.quasigrid.site.pack.Pack;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** Lists packs for players, with levels and progress but no grids. A signed-out viewer has the id 0. */
@Singleton
final class PackCatalogue {
    /** Published packs, and archived ones that the player has begun. */
    private static final String OPEN_TO_PLAYER = """
             FROM pack k WHERE k.status = 'PUBLISHED' OR k.status = 'ARCHIVED' AND k.id IN (
                SELECT m.pack_id FROM attempt_summary a JOIN pack_puzzle m USING (puzzle_id) WHERE a.player_id = ?)
            """;

    private static final int MAX_LEVELS = 4;

    private final Jdbi jdbi;

    PackCatalogue(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    int count(long playerId) {
        return jdbi.withHandle(sql -> sql.select("SELECT count(*)" + OPEN_TO_PLAYER, playerId)
                .mapTo(int.class)
                .one());
    }

    List<Card> newestFirst(long playerId, Paging page) {
        List<Heading> packs = jdbi.withHandle(sql -> sql.select(
                        "SELECT k.*" + OPEN_TO_PLAYER
                                + "ORDER BY k.status = 'ARCHIVED', k.published_at DESC, k.id DESC LIMIT ? OFFSET ?",
                        playerId,
                        page.size(),
                        page.offset())
                .mapTo(Heading.class)
                .list());
        return packs.stream()
                .map(pack -> new Card(pack, levels(pack.id()), progress(pack.id(), playerId)))
                .toList();
    }

    Progress progress(long packId, long playerId) {
        return jdbi.withHandle(sql ->
                sql.select("""
                SELECT (SELECT coalesce(max(position), 0) FROM pack_puzzle WHERE pack_id = ?) AS total,
                       count(*) AS begun, count(a.solved_at) AS solved,
                       coalesce(min(m.position) FILTER (WHERE a.solved_at IS NULL), 0) AS unfinished
                FROM attempt_summary a JOIN pack_puzzle m USING (puzzle_id) WHERE a.player_id = ? AND m.pack_id = ?""", packId, playerId, packId).mapTo(Progress.class).one());
    }

    /** One page of the pack, in runs of one level. */
    List<Run> runs(long packId, long playerId, Paging page) {
        List<Tile> tiles = jdbi.withHandle(sql -> sql.select("""
                SELECT p.id, m.position, p.kind, p.difficulty, p.grid_order, a.id IS NOT NULL AS begun,
                       a.solved_at IS NOT NULL AS solved,
                       coalesce(floor(extract(epoch FROM a.solved_at - a.started_at) * 1000), 0) AS millis
                FROM pack_puzzle m JOIN puzzle p ON p.id = m.puzzle_id
                    LEFT JOIN attempt_summary a ON a.puzzle_id = p.id AND a.player_id = ?
                WHERE m.pack_id = ? AND m.position > ? ORDER BY m.position LIMIT ?""", playerId, packId, page.offset(), page.size())
                .mapTo(Tile.class)
                .list());
        List<Run> runs = new ArrayList<>();
        for (Tile tile : tiles) {
            if (runs.isEmpty()
                    || !runs.get(runs.size() - 1).name().equals(tile.level().label())) {
                runs.add(new Run(tile.level().label(), new ArrayList<>()));
            }
            runs.get(runs.size() - 1).tiles().add(tile);
        }
        // In a shuffled pack, nearly every puzzle would otherwise get a heading of its own.
        return runs.size() > Math.max(MAX_LEVELS, tiles.size() / 4) ? List.of(new Run("Mixed levels", tiles)) : runs;
    }

    /** The levels at a few evenly spaced positions, which costs the same however large the pack. */
    private List<Level> levels(long packId) {
        return jdbi.withHandle(
                sql -> sql.select("""
                SELECT p.kind, p.difficulty, p.grid_order FROM pack_puzzle m JOIN puzzle p ON p.id = m.puzzle_id
                WHERE m.pack_id = ? AND m.position = ANY(ARRAY(
                    SELECT 1 + step * (last - 1) / 15
                    FROM generate_series(0, 15) step, (SELECT max(position) AS last FROM pack_puzzle WHERE pack_id = ?) size))
                GROUP BY 1, 2, 3 ORDER BY min(m.position)""", packId, packId).mapTo(Level.class).list());
    }

    record Heading(long id, String title, String description, Pack.Status status) {}

    record Card(Heading pack, List<Level> levels, Progress progress) {
        /** All the levels if they are few, and otherwise the first and the last. */
        public List<Level> shown() {
            return abridged() ? List.of(levels.get(0), levels.get(levels.size() - 1)) : levels;
        }

        public boolean abridged() {
            return levels.size() > MAX_LEVELS;
        }
    }

    /** @param unfinished the first position that is begun and not solved, or 0 */
    record Progress(int total, int begun, int solved, int unfinished) {}

    record Run(String name, List<Tile> tiles) {}

    record Tile(
            long id,
            int position,
            Kind kind,
            Difficulty difficulty,
            int gridOrder,
            boolean begun,
            boolean solved,
            long millis) {
        public Level level() {
            return new Level(kind, difficulty, gridOrder);
        }
    }
}
