package io.quasigrid.site.core.puzzle;

/** Event: a player is about to be shown a puzzle's givens or solution outside their attempt. */
public record PuzzlePreviewed(long playerId, long puzzleId) {}
