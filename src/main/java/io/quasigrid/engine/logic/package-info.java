/**
 * Solves by the techniques that people use, explains each step, and measures depth. Start at the catalogue, {@link
 * Technique}, and at {@link HumanSolver}, which applies it.
 */
package io.quasigrid.engine.logic;
