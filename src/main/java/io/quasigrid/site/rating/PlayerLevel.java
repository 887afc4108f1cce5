package io.quasigrid.site.rating;

/**
 * A player's Glicko-2 rating, rounded to be shown.
 *
 * @param provisional whether there have been too few games of late for it to be sure
 */
public record PlayerLevel(long rating, long deviation, int games, boolean provisional) {}
