/**
 * Recognises a puzzle that is still ranked in a square that a user enters. Start at {@code RankedPuzzles}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.solver.ranked;
