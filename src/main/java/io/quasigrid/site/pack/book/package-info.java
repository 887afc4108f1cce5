/**
 * Draws a pack as a PDF book. Start at {@code Book}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.pack.book;
