/**
 * The five puzzles of each day. {@code Dailies} finds them, and {@code DailyMaker} generates them ahead of time.
 *
 * <p>Tables: daily.
 */
package io.quasigrid.site.core.daily;
