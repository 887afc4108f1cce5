/**
 * The solver page and its API, for squares that users bring. Start at {@code Workbench}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.solver.workbench;
