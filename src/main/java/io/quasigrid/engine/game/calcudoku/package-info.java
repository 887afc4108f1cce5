/** Calcudoku: a Latin square whose cells are grouped in cages, each with a target that its numbers must make. */
package io.quasigrid.engine.game.calcudoku;
