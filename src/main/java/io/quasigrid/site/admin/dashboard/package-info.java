/**
 * The admin dashboard, with figures on play. Start at {@code DashboardPage}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.admin.dashboard;
