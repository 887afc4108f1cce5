/**
 * The site's clock and time zone. Features inject {@code Clock} for the time and {@code SiteCalendar} for dates, so
 * that tests can move both. It owns no tables.
 */
package io.quasigrid.platform.time;
