/**
 * Private groups with leaderboards of their own. Start at {@code Groups}.
 *
 * <p>Tables: player_group, group_member.
 */
package io.quasigrid.site.competing.group;
