package io.quasigrid.site.competing.replay;

import io.quasigrid.site.core.play.Move;
import java.util.List;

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
        List<Batch> batches) {

    /** Moves that reached the server together, so long after the start. */
    record Batch(long millis, List<Move> moves) {}
}
