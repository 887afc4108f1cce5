/**
 * Glicko-2 ratings of players and puzzles, and "a puzzle at my level". Start at {@code RatingJob}.
 *
 * <p>Tables: game, player_rating, puzzle_rating.
 */
package io.quasigrid.site.competing.rating;
