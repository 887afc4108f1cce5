package io.quasigrid.site.competing.leaderboard;

import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.core.player.Viewer;
import jakarta.inject.Singleton;
import org.jdbi.v3.core.Jdbi;

/** A player's own streak. Unlike the public board, it counts results that await review. */
@Singleton
public final class Streaks {
    private final Jdbi jdbi;
    private final SiteCalendar calendar;
    private final Viewer viewer;

    Streaks(Jdbi jdbi, SiteCalendar calendar, Viewer viewer) {
        this.jdbi = jdbi;
        this.calendar = calendar;
        this.viewer = viewer;
    }

    public Streak ofViewer() {
        return viewer.principal().map(principal -> of(principal.id())).orElse(Streak.NONE);
    }

    public Streak of(long playerId) {
        return jdbi.withHandle(sql -> sql.createQuery("""
                        SELECT CASE WHEN EXISTS (SELECT FROM playable_day WHERE day > last_day AND day < :today)
                                    THEN 0 ELSE days END AS current,
                               max(days) OVER () AS best, last_day = :today AS solved_today
                        FROM streak_run WHERE player_id = :player AND with_held ORDER BY last_day DESC LIMIT 1""")
                .bind("player", playerId)
                .bind("today", calendar.today())
                .mapTo(Streak.class)
                .findOne()
                .orElse(Streak.NONE));
    }
}
