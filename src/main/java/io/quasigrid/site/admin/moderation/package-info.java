/**
 * The admin pages that rename, ban and appoint players and review held results. Start at {@code Moderation}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.admin.moderation;
