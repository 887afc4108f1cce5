/**
 * The home page, the play page with its finish, and the files that install the site as an app. Start at {@code HomePage}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.pages;
