package io.quasigrid.site.competing.leaderboard;

import java.time.Instant;

/** A result that was too fast for a person, and awaits review. */
public record HeldResult(
        long attemptId,
        long playerId,
        String name,
        long puzzleId,
        int order,
        int holes,
        long millis,
        boolean assisted,
        Instant solvedAt) {}
