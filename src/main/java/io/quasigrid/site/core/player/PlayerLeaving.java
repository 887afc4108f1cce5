package io.quasigrid.site.core.player;

/** Event: a player is about to be deleted, with every row that cascades from theirs. */
public record PlayerLeaving(long playerId) {}
