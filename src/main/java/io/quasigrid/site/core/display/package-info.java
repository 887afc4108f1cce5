/**
 * How pages write dates, numbers, levels and page numbers. Start at {@code Dates} and {@code Figures}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.core.display;
