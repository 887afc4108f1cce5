/**
 * The pages for squares that users bring: the solver, players' own puzzles, and the check that keeps ranked puzzles
 * out of both.
 */
package io.quasigrid.site.solver;
