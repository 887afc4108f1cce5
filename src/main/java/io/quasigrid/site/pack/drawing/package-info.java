/**
 * Draws puzzles and text as PDF, SVG or PNG. Start at {@code GridDrawing}, which draws on any {@code Canvas}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.pack.drawing;
