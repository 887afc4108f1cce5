/**
 * Makes puzzles of a given difficulty and grades puzzles from elsewhere, using the tables in resources/calibration.
 * Start at {@link Generator} and {@link Grader}; docs/internals/difficulty.md defines the grades.
 */
package io.quasigrid.engine.generate;
