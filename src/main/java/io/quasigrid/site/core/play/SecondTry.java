package io.quasigrid.site.core.play;

/** Event: a merge has shown that this attempt, which is kept, was not its player's first at the puzzle. */
public record SecondTry(long attemptId) {}
