/**
 * Drills of one technique, misses that come back, and strength by technique. Start at {@code DrillApi}.
 *
 * <p>Tables: drill.
 */
package io.quasigrid.site.training.drill;
