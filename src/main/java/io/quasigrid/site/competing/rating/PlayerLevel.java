package io.quasigrid.site.competing.rating;

/**
 * A player's Glicko-2 rating, rounded to be shown.
 *
 * @param provisional whether the deviation is still high, because there have been few recent games
 */
public record PlayerLevel(long rating, long deviation, int games, boolean provisional) {}
