package io.quasigrid.site.core.play;

/** Event: fired after the commit of each batch of moves, with the attempt as it was before. An observer must not block. */
public record MovesSaved(Attempt attempt) {}
