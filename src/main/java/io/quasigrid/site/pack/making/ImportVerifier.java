package io.quasigrid.site.pack.making;

import io.quasigrid.engine.generate.UnmakeableException;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.pack.Fingerprint;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackContents;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;

/** Verifies and grades imported squares, and keeps the reason for each that it rejects. */
@Singleton
public final class ImportVerifier {
    private final Jdbi jdbi;
    private final PackContents contents;

    ImportVerifier(Jdbi jdbi, PackContents contents) {
        this.jdbi = jdbi;
        this.contents = contents;
    }

    /** Everything offered that is not in the pack. */
    public List<Rejection> leftOut(long packId) {
        return items(packId, 1, Pack.MAX_PUZZLES).stream()
                .map(item -> item.rejectedFor(
                        Objects.requireNonNullElse(item.rejection(), "The import ended before it was checked.")))
                .toList();
    }

    public List<ImportReading> readings(long packId) {
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT source, reading FROM pack_import_reading WHERE pack_id = ? ORDER BY position", packId)
                .map((row, context) -> new ImportReading(row.getString("source"), row.getString("reading")))
                .list());
    }

    void receive(long packId, List<ImportItem> items) {
        Map<Fingerprint, String> firstSeen = new HashMap<>();
        jdbi.useHandle(sql -> {
            PreparedBatch inserts = sql.prepareBatch(
                    "INSERT INTO pack_import (pack_id, position, source, givens, open, solution, rejection, rules, clues) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)");
            PreparedBatch readings = sql.prepareBatch(
                    "INSERT INTO pack_import_reading (pack_id, position, source, reading) VALUES (?, ?, ?, ?)");
            for (int index = 0; index < items.size(); index++) {
                ImportItem item = screen(items.get(index), firstSeen);
                Square givens = item.givens();
                Square solution = item.solution();
                inserts.bind(0, packId)
                        .bind(1, index + 1)
                        .bind(2, printable(item.source()))
                        .bind(3, givens == null ? null : givens.toBytes())
                        .bind(4, item.open())
                        .bind(5, solution == null ? null : solution.toBytes())
                        .bind(6, item.rejection() == null ? null : printable(item.rejection()))
                        .bind(7, item.rules())
                        .bind(8, item.clues())
                        .add();
                String reading = item.reading();
                if (reading != null) {
                    readings.add(packId, index + 1, printable(item.source()), printable(reading));
                }
            }
            inserts.execute();
            readings.execute();
        });
    }

    void fill(ChunkBatch batch) {
        Chunk chunk = batch.chunk();
        for (ImportItem item : items(chunk.packId(), chunk.nextPosition(), chunk.lastPosition())) {
            if (!batch.hasNext()) {
                return;
            }
            if (item.givens() == null) {
                batch.skip();
                continue;
            }
            try {
                batch.add(item.measure());
            } catch (UnmakeableException e) {
                batch.reject(String.valueOf(e.getMessage()));
            }
        }
    }

    /** Stores the batch's puzzles and rejections, and returns how many items it dealt with. */
    int store(ChunkBatch batch) {
        long packId = batch.chunk().packId();
        contents.add(packId, batch.puzzles());
        int[] accepted =
                batch.puzzles().keySet().stream().mapToInt(Integer::intValue).toArray();
        jdbi.useHandle(sql -> {
            sql.execute("DELETE FROM pack_import WHERE pack_id = ? AND position = ANY(?)", packId, accepted);
            batch.rejections()
                    .forEach((position, reason) -> sql.execute(
                            "UPDATE pack_import SET rejection = ?, givens = NULL WHERE pack_id = ? AND position = ?",
                            reason,
                            packId,
                            position));
        });
        return batch.next() - batch.chunk().nextPosition();
    }

    private List<ImportItem> items(long packId, int first, int last) {
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT item.*, reading FROM pack_import item LEFT JOIN pack_import_reading USING (pack_id, position)"
                                + " WHERE pack_id = ? AND position BETWEEN ? AND ? ORDER BY position",
                        packId,
                        first,
                        last)
                .map((row, context) -> {
                    byte[] givens = row.getBytes("givens");
                    byte[] solution = row.getBytes("solution");
                    return new ImportItem(
                            row.getString("source"),
                            givens == null ? null : Square.fromBytes(givens),
                            row.getString("rules"),
                            row.getString("clues"),
                            row.getBoolean("open"),
                            solution == null ? null : Square.fromBytes(solution),
                            row.getString("rejection"),
                            row.getString("reading"));
                })
                .list());
    }

    /** Rejects a square that is the same as an earlier one of this import. */
    private static ImportItem screen(ImportItem item, Map<Fingerprint, String> firstSeen) {
        Square givens = item.givens();
        if (givens == null) {
            return item;
        }
        String twin = firstSeen.putIfAbsent(Fingerprint.of(givens, item.rules(), item.clues()), item.source());
        return twin == null ? item : item.withRejection("It is the same puzzle as " + twin + ".");
    }

    /** Names and reasons quote the user's file, whose control characters PostgreSQL may refuse. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}]", "\uFFFD");
    }
}
