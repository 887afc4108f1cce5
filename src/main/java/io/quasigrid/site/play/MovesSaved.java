package io.quasigrid.site.play;

/** Event: fired after the commit of each batch of moves, with the attempt as it was before. An observer must not block. */
public record MovesSaved(Attempt attempt) {}
