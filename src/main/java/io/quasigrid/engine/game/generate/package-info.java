/** Makes puzzles of any game. Start at {@link io.quasigrid.engine.game.generate.GameGenerator}. */
package io.quasigrid.engine.game.generate;
