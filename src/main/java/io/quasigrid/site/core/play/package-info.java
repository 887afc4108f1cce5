/**
 * Attempts and their moves. Start at {@code AttemptApi}; {@code MoveSaver} saves a move. Other packages call
 * {@code Attempts} or read the views attempt_summary and attempt_progress.
 *
 * <p>Tables: attempt, move_batch, compacted_log, help.
 */
package io.quasigrid.site.core.play;
