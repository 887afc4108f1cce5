/**
 * Live races between up to 30 players. {@code Races} changes a room, {@code RaceNotifier} tells every node, and
 * {@code RaceStreams} sends the room to its watchers. Start at {@code RaceApi}.
 *
 * <p>Tables: race_room, race_player, race_puzzle.
 */
package io.quasigrid.site.competing.race;
