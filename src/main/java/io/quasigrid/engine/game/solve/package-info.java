/**
 * Solves, explains and measures the puzzles of any game. Start at {@link io.quasigrid.engine.game.solve.GameGrader},
 * and at {@link io.quasigrid.engine.game.solve.StepSolver}, which solves as a person would.
 */
package io.quasigrid.engine.game.solve;
