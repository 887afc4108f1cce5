package io.quasigrid.site.core.play;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** Every batch of moves that was saved, in order, whether or not it has been compacted since. */
@Singleton
public final class MoveLog {
    /** One statement sees one snapshot, so a compaction meanwhile neither hides a batch nor doubles one. */
    private static final String SELECT = """
            SELECT version, saved_at, moves, NULL AS batches
            FROM move_batch WHERE attempt_id = :attempt AND version >= :version
            UNION ALL
            SELECT last_version, NULL, NULL, batches
            FROM compacted_log WHERE attempt_id = :attempt AND last_version >= :version
            ORDER BY version""";

    private final Jdbi jdbi;
    private final ObjectMapper json;
    private final ObjectReader movesReader;

    MoveLog(Jdbi jdbi, ObjectMapper json) {
        this.jdbi = jdbi;
        this.json = json;
        this.movesReader = json.readerForListOf(Move.class);
    }

    public List<Batch> of(long attemptId) {
        return from(attemptId, 1);
    }

    /** Whether exactly these moves made that version. */
    boolean made(long attemptId, int version, List<Move> moves) {
        return from(attemptId, version).stream()
                .anyMatch(batch -> batch.version() == version && batch.moves().equals(moves));
    }

    /** The batches from that version on, and earlier ones that were compacted with them. */
    private List<Batch> from(long attemptId, int version) {
        return jdbi.withHandle(sql -> sql.createQuery(SELECT)
                .bind("attempt", attemptId)
                .bind("version", version)
                .reduceResultSet(new ArrayList<Batch>(), (batches, row, context) -> {
                    byte[] compacted = row.getBytes("batches");
                    if (compacted != null) {
                        batches.addAll(MoveLogCodec.decode(compacted));
                    } else {
                        batches.add(new Batch(
                                row.getInt("version"),
                                row.getTimestamp("saved_at").toInstant(),
                                decode(row.getString("moves"))));
                    }
                    return batches;
                }));
    }

    String encode(List<Move> moves) {
        try {
            return json.writeValueAsString(moves);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Move> decode(String stored) {
        try {
            return movesReader.readValue(stored);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Moves that arrived together, the version that they made, and the server's time of arrival. */
    public record Batch(int version, Instant savedAt, List<Move> moves) {}
}
