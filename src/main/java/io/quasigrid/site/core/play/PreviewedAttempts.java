package io.quasigrid.site.core.play;

import io.quasigrid.site.core.player.GuestMerging;
import io.quasigrid.site.core.puzzle.Previews;
import io.quasigrid.site.core.puzzle.PuzzlePreviewed;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.jdbi.v3.core.Jdbi;

/** Unranks an attempt that was begun as ranked, if its player previewed the puzzle before solving it. */
@Singleton
final class PreviewedAttempts {
    private final Jdbi jdbi;
    private final Previews previews;

    PreviewedAttempts(Jdbi jdbi, Previews previews) {
        this.jdbi = jdbi;
        this.previews = previews;
    }

    void unrankUnsolved(@Observes PuzzlePreviewed preview) {
        jdbi.useHandle(sql -> sql.execute(
                "UPDATE attempt SET ranked_until = NULL WHERE player_id = ? AND puzzle_id = ? AND solved_at IS NULL",
                preview.playerId(),
                preview.puzzleId()));
    }

    /** An admin may play as a guest and then sign in. This runs before the leaderboards observe the merge. */
    void unrankMerged(@Observes @Priority(GuestMerging.ATTEMPTS + 1) GuestMerging merging) {
        previews.of(merging.accountId())
                .forEach((puzzleId, seenAt) -> unrankUnlessSolvedBefore(merging.accountId(), puzzleId, seenAt));
    }

    private void unrankUnlessSolvedBefore(long playerId, long puzzleId, Instant time) {
        jdbi.useHandle(sql -> sql.execute("""
                UPDATE attempt SET ranked_until = NULL
                WHERE player_id = ? AND puzzle_id = ? AND ranked_until IS NOT NULL
                    AND (solved_at IS NULL OR solved_at >= ?)""", playerId, puzzleId, time));
    }
}
