/**
 * Lays a pack out on pages: a booklet, a book for print on demand with its cover, or worksheets. Start at
 * {@code Publication}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.pack.book;
