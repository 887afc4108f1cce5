package io.quasigrid.site.core.play;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.site.core.puzzle.Origin;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A player's one try at a puzzle, as it stood when it was read. Each saved batch of moves adds one to the version. */
public record Attempt(
        long id,
        long playerId,
        long puzzleId,
        Origin origin,
        Kind kind,
        Difficulty difficulty,
        int version,
        Board board,
        Instant startedAt,
        @Nullable Instant rankedUntil,
        @Nullable Instant solvedAt,
        long activeMillis,
        int hints,
        int checks) {

    public boolean solved() {
        return solvedAt != null;
    }

    public boolean assisted() {
        return hints + checks > 0;
    }

    /** The server's clock from the start to the solve or, until then, to {@code now}. */
    public long elapsedMillis(Instant now) {
        // Two nodes' clocks may disagree by a little.
        return Math.max(0, Duration.between(startedAt, endOr(now)).toMillis());
    }

    /** Whether the solve was ranked or, until then, whether one at {@code now} would be. */
    public boolean ranked(Instant now) {
        return rankedUntil != null && endOr(now).isBefore(rankedUntil);
    }

    /** After one more batch that did not solve it. */
    Attempt next(Board nextBoard, long nextActiveMillis) {
        return new Attempt(
                id,
                playerId,
                puzzleId,
                origin,
                kind,
                difficulty,
                version + 1,
                nextBoard,
                startedAt,
                rankedUntil,
                null,
                nextActiveMillis,
                hints,
                checks);
    }

    String status() {
        return statusOf(solved());
    }

    static String statusOf(boolean solved) {
        return solved ? "solved" : "playing";
    }

    private Instant endOr(Instant now) {
        return solvedAt == null ? now : solvedAt;
    }
}
