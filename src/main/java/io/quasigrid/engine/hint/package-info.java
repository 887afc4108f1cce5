/**
 * Turns a player's board into a hint of three stages, and a puzzle into a walk-through. Start at {@link LogicHints},
 * {@link OpenHints} and {@link Walkthrough}.
 */
package io.quasigrid.engine.hint;
