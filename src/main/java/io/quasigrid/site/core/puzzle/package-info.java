/**
 * Stored puzzles of every origin, and who may play them. Start at {@code Puzzles}.
 *
 * <p>Tables: puzzle, preview.
 */
package io.quasigrid.site.core.puzzle;
