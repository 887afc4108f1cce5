/**
 * Playing against others: leaderboards, ratings, private groups, live races and replays.
 */
package io.quasigrid.site.competing;
