/**
 * Latin squares with clues. This package is the extension point: a game is one package that implements {@link
 * io.quasigrid.engine.game.Game}, and no other code asks which game it has. The solving, grading, generating and
 * reading that all games share are in the packages solve, generate and format. See docs/internals/adding-a-game.md.
 */
package io.quasigrid.engine.game;
