/**
 * The pages on which players browse and print packs. Start at {@code PackPages}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.pack.browsing;
