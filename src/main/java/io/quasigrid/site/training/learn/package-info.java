/**
 * Lessons, walk-throughs of solved puzzles, and the page on the phase transition. Start at {@code LearnPages}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.training.learn;
