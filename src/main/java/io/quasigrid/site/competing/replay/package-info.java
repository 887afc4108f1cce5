/**
 * Plays a finished attempt back, move by move. Start at {@code Replays}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.competing.replay;
