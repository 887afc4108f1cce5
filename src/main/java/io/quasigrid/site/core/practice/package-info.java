/**
 * Unranked puzzles on request, and the stock of those that are slow to make. Start at {@code PracticePuzzleSelector}.
 *
 * <p>Tables: practice.
 */
package io.quasigrid.site.core.practice;
