package io.quasigrid.site.competing.replay;

import io.quasigrid.site.core.display.ClueView;
import io.quasigrid.site.core.play.Move;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finished attempt, move by move. */
@SuppressWarnings("ArrayRecordComponent") // Only ever written as JSON.
record Replay(
        long attemptId,
        long puzzleId,
        String name,
        long millis,
        int hints,
        int checks,
        int[][] givens,
        @Nullable ClueView clueView,
        List<Batch> batches) {

    /**
     * Holds moves that reached the server together. {@code millis} is the time from the attempt's start to their
     * arrival.
     */
    record Batch(long millis, List<Move> moves) {}
}
