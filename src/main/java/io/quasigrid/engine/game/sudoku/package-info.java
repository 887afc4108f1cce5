/** Sudoku: a Latin square in which each box also holds every symbol. */
package io.quasigrid.engine.game.sudoku;
