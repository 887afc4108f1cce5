package io.quasigrid.site.pack;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.core.puzzle.Origin;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The puzzles of packs. Change them only while holding the pack's lock. */
@Singleton
public final class PackContents {
    private static final String SELECT = """
            SELECT p.*, m.position, m.made_at FROM pack_puzzle m JOIN puzzle p ON p.id = m.puzzle_id
            WHERE m.pack_id = ?
            """;

    private final Jdbi jdbi;
    private final Puzzles puzzles;

    PackContents(Jdbi jdbi, Puzzles puzzles) {
        this.jdbi = jdbi;
        this.puzzles = puzzles;
    }

    public int size(long packId) {
        return jdbi.withHandle(sql -> sql.select("SELECT count(*) FROM pack_puzzle WHERE pack_id = ?", packId)
                .mapTo(int.class)
                .one());
    }

    /** The puzzles from position {@code first} to {@code last}, in order. */
    public List<PackPuzzle> between(long packId, int first, int last) {
        return select(SELECT + "AND m.position BETWEEN ? AND ? ORDER BY m.position", packId, first, last);
    }

    public PackPuzzle get(long packId, long puzzleId) {
        return select(SELECT + "AND m.puzzle_id = ?", packId, puzzleId).stream()
                .findFirst()
                .orElseThrow(() -> Problem.notFound(Message.of("pack.noSuchPuzzle")));
    }

    /** The positions of those of the puzzles that the pack holds. */
    public Map<Fingerprint, Integer> positionsOf(long packId, Collection<Fingerprint> puzzles) {
        byte[][] fingerprints = puzzles.stream().map(Fingerprint::toBytes).toArray(byte[][]::new);
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT fingerprint, position FROM pack_puzzle WHERE pack_id = ? AND fingerprint = ANY(?)")
                .bind(0, packId)
                .bind(1, (index, statement, context) -> statement.setObject(index, fingerprints))
                .reduceResultSet(new HashMap<>(), (found, row, context) -> {
                    found.put(Fingerprint.ofBytes(row.getBytes(1)), row.getInt(2));
                    return found;
                }));
    }

    public boolean holds(long packId, MeasuredPuzzle puzzle) {
        return !positionsOf(packId, List.of(Fingerprint.of(puzzle.puzzle()))).isEmpty();
    }

    /** Every puzzle of the pack, by its position. */
    public Map<Integer, Fingerprint> fingerprints(long packId) {
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT position, fingerprint FROM pack_puzzle WHERE pack_id = ?", packId)
                .map((row, context) -> Map.entry(row.getInt(1), Fingerprint.ofBytes(row.getBytes(2))))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Stores new puzzles, which are keyed by their positions. */
    public void add(long packId, Map<Integer, MeasuredPuzzle> byPosition) {
        if (byPosition.isEmpty()) {
            return;
        }
        Iterator<Long> ids = puzzles.storeAll(byPosition.values(), Origin.PACK).iterator();
        jdbi.useHandle(sql -> {
            PreparedBatch batch = sql.prepareBatch(
                    "INSERT INTO pack_puzzle (puzzle_id, pack_id, position, made_at, fingerprint) VALUES (?, ?, ?, ?, ?)");
            byPosition.forEach((position, puzzle) -> batch.add(
                    ids.next(),
                    packId,
                    position,
                    position,
                    Fingerprint.of(puzzle.puzzle()).toBytes()));
            batch.execute();
        });
    }

    /** Numbers the puzzles from 1 again, in the order that they have. */
    public void closeGaps(long packId) {
        jdbi.useHandle(sql -> sql.execute("""
                UPDATE pack_puzzle m SET position = fresh.position
                FROM (SELECT puzzle_id, row_number() OVER (ORDER BY position) AS position
                      FROM pack_puzzle WHERE pack_id = ?) fresh
                WHERE m.puzzle_id = fresh.puzzle_id AND m.position <> fresh.position""", packId));
    }

    private List<PackPuzzle> select(String query, Object... arguments) {
        return jdbi.withHandle(
                sql -> sql.select(query, arguments).mapTo(PackPuzzle.class).list());
    }
}
