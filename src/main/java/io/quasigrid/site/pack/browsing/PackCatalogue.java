package io.quasigrid.site.pack.browsing;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.display.Paging;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackText;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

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

    /** One page of the pack, in runs of one stage or, if it has none, of one level. */
    List<Run> runs(long packId, long playerId, Paging page) {
        List<Tile> tiles = jdbi.withHandle(sql -> sql.select("""
                SELECT p.id, m.position, p.kind, p.difficulty, p.grid_order, p.rules, a.id IS NOT NULL AS begun,
                       a.solved_at IS NOT NULL AS solved,
                       coalesce(floor(extract(epoch FROM a.solved_at - a.started_at) * 1000), 0) AS millis,
                       (SELECT s.stage_key FROM pack_section s
                        WHERE s.pack_id = m.pack_id AND m.made_at BETWEEN s.first_position AND s.last_position)
                FROM pack_puzzle m JOIN puzzle p ON p.id = m.puzzle_id
                    LEFT JOIN attempt_summary a ON a.puzzle_id = p.id AND a.player_id = ?
                WHERE m.pack_id = ? AND m.position > ? ORDER BY m.position LIMIT ?""", playerId, packId, page.offset(), page.size())
                .mapTo(Tile.class)
                .list());
        List<Run> stages = runsOf(tiles, tile -> Objects.requireNonNullElse(tile.stageKey(), ""), true);
        // Stages that an admin's reordering has split would be introduced twice.
        if (stages.stream().noneMatch(run -> run.name().isEmpty())
                && stages.stream().map(Run::name).distinct().count() == stages.size()) {
            return stages;
        }
        List<Run> runs = runsOf(tiles, tile -> tile.level().label(), false);
        // In a shuffled pack, nearly every puzzle would otherwise get a heading of its own.
        return runs.size() > Math.max(MAX_LEVELS, tiles.size() / 4)
                ? List.of(new Run(Language.current().text(Message.of("pack.mixedLevels")), false, tiles))
                : runs;
    }

    private static List<Run> runsOf(List<Tile> tiles, Function<Tile, String> nameOf, boolean stages) {
        List<Run> runs = new ArrayList<>();
        for (Tile tile : tiles) {
            String name = nameOf.apply(tile);
            if (runs.isEmpty() || !runs.get(runs.size() - 1).name().equals(name)) {
                runs.add(new Run(name, stages, new ArrayList<>()));
            }
            runs.get(runs.size() - 1).tiles().add(tile);
        }
        return runs;
    }

    /** The levels at a few evenly spaced positions, which costs the same however large the pack. */
    private List<Level> levels(long packId) {
        return jdbi.withHandle(
                sql -> sql.select("""
                SELECT p.kind, p.difficulty, p.grid_order, p.rules FROM pack_puzzle m JOIN puzzle p ON p.id = m.puzzle_id
                WHERE m.pack_id = ? AND m.position = ANY(ARRAY(
                    SELECT 1 + step * (last - 1) / 15
                    FROM generate_series(0, 15) step, (SELECT max(position) AS last FROM pack_puzzle WHERE pack_id = ?) size))
                GROUP BY 1, 2, 3, 4 ORDER BY min(m.position)""", packId, packId).mapTo(Level.class).list());
    }

    record Heading(
            long id,
            String title,
            String description,
            @Nullable String textKey,
            Pack.Status status) {
        public PackText shownText() {
            return new PackText(title, description).translated(textKey, Language.current());
        }
    }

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

    /** @param name a heading or, for a stage, its key */
    record Run(String name, boolean stage, List<Tile> tiles) {}

    record Tile(
            long id,
            int position,
            Kind kind,
            Difficulty difficulty,
            int gridOrder,
            String rules,
            boolean begun,
            boolean solved,
            long millis,
            @Nullable String stageKey) {
        /** With no thousands separator, for which a tile has no room. */
        public String number() {
            return Integer.toString(position);
        }

        public Level level() {
            return new Level(kind, difficulty, gridOrder, rules);
        }
    }
}
