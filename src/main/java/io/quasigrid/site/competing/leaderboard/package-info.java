/**
 * Ranked results, leaderboards and streaks. {@code Results} records a solve, and {@code Leaderboards} reads a page.
 *
 * <p>Tables: result, standing, standing_milestone, standing_change, uptime.
 */
package io.quasigrid.site.competing.leaderboard;
