package io.quasigrid.site.core.puzzle;

/** A puzzle that the viewer may play, and where it stands. */
public record PlacedPuzzle(Puzzle puzzle, Placement placement) {}
