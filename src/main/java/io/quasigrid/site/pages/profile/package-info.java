/**
 * A player's private page of times, activity and hinted techniques. Start at {@code Profiles}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.pages.profile;
