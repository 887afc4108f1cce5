/**
 * Hints and checks on a saved board. Start at {@code HintApi}.
 *
 * <p>Tables: completion.
 */
package io.quasigrid.site.core.hint;
