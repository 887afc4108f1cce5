package io.quasigrid.site.core.player;

/** Event: a player was hidden, shown, banned or let back. Only a listed player appears on public leaderboards. */
public record ListingChanged(long playerId, boolean listed) {}
