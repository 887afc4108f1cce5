/**
 * The calendar of past dailies, and the Atom feed. Start at {@code Archive}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.pages.archive;
