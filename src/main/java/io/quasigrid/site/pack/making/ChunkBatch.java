package io.quasigrid.site.pack.making;

import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** About a second of work on a chunk, not yet committed. Batches are short so that other jobs can run between them. */
final class ChunkBatch {
    private static final Duration LENGTH = Duration.ofSeconds(1);

    private final long startNanos = System.nanoTime();
    private final Chunk chunk;
    private final Map<Integer, MeasuredPuzzle> puzzles = new TreeMap<>();
    private final Map<Integer, String> rejections = new TreeMap<>();
    private int next;
    private @Nullable String failure;

    ChunkBatch(Chunk chunk) {
        this.chunk = chunk;
        next = chunk.nextPosition();
    }

    /** Whether to work on {@link #next}. A batch always does at least one position, however slow the machine. */
    boolean hasNext() {
        return !endsChunk() && failure == null && (next == chunk.nextPosition() || millis() < LENGTH.toMillis());
    }

    void add(MeasuredPuzzle puzzle) {
        puzzles.put(next++, puzzle);
    }

    void reject(String reason) {
        rejections.put(next++, reason);
    }

    void skip() {
        next++;
    }

    /** Ends the whole pack, with a sentence for its editor. */
    void fail(String reason) {
        failure = reason;
    }

    Chunk chunk() {
        return chunk;
    }

    int next() {
        return next;
    }

    boolean endsChunk() {
        return next > chunk.lastPosition();
    }

    Map<Integer, MeasuredPuzzle> puzzles() {
        return puzzles;
    }

    Map<Integer, String> rejections() {
        return rejections;
    }

    Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    long millis() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
    }
}
