/**
 * Puzzles that players enter themselves, to have them graded, play them and share them. Start at {@code OwnPuzzleApi}.
 *
 * <p>Tables: own_puzzle.
 */
package io.quasigrid.site.solver.own;
