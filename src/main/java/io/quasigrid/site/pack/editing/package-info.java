/**
 * The admin pages and API that create, review and publish packs. Start at {@code PackEditor}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.pack.editing;
