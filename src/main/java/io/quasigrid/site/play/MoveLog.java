package io.quasigrid.site.play;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** Every batch of moves that was saved, in order. */
@Singleton
public final class MoveLog {
    private final Jdbi jdbi;
    private final ObjectMapper json;
    private final ObjectReader movesReader;

    MoveLog(Jdbi jdbi, ObjectMapper json) {
        this.jdbi = jdbi;
        this.json = json;
        this.movesReader = json.readerForListOf(Move.class);
    }

    public List<Batch> of(long attemptId) {
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT version, saved_at, moves FROM move_batch WHERE attempt_id = ? ORDER BY version",
                        attemptId)
                .map((row, context) ->
                        new Batch(row.getInt(1), row.getTimestamp(2).toInstant(), decode(row.getString(3))))
                .list());
    }

    /** Whether exactly these moves made that version. */
    boolean made(long attemptId, int version, List<Move> moves) {
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT moves FROM move_batch WHERE attempt_id = ? AND version = ?", attemptId, version)
                .mapTo(String.class)
                .findOne()
                .filter(stored -> decode(stored).equals(moves))
                .isPresent());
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
