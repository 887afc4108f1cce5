/** Futoshiki: a Latin square in which signs between neighbouring cells say which is the smaller. */
package io.quasigrid.engine.game.futoshiki;
