/**
 * The admin pages that preview and swap coming dailies. Start at {@code CalendarPages}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.admin.calendar;
