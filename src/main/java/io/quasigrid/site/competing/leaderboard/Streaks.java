package io.quasigrid.site.competing.leaderboard;

import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.core.player.Viewer;
import jakarta.inject.Singleton;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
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
                        SELECT CASE WHEN missed <= ends_with_spare_day::integer THEN days ELSE 0 END AS current,
                               max(days) OVER () AS best, last_day = :today AS solved_today,
                               ends_with_spare_day AND missed = 0 AS spare_day
                        FROM streak_run CROSS JOIN LATERAL (
                            SELECT count(*) AS missed FROM playable_day WHERE day > last_day AND day < :today) since
                        WHERE player_id = :player AND with_held ORDER BY last_day DESC LIMIT 1""")
                .bind("player", playerId)
                .bind("today", calendar.today())
                .mapTo(Streak.class)
                .findOne()
                .orElse(Streak.NONE));
    }

    /** This week's days, from Monday. A day without a solve is forgiven if it lies within the player's {@code streak}. */
    public List<StreakDay> week(long playerId, Streak streak) {
        LocalDate today = calendar.today();
        return jdbi.withHandle(sql -> sql.createQuery("""
                        SELECT d.day, d.day = :today AS today, CASE
                            WHEN EXISTS (SELECT FROM result r WHERE player_id = :player AND r.day = d.day AND state <> 'REJECTED')
                                THEN 'solved'
                            WHEN :alive AND d.day < :today AND d.day > (
                                SELECT max(first_day) FROM streak_run WHERE player_id = :player AND with_held)
                                THEN 'forgiven'
                            ELSE 'open' END AS state
                        FROM (SELECT CAST(:monday AS date) + later AS day FROM generate_series(0, 6) AS later) d
                        ORDER BY d.day""")
                .bind("player", playerId)
                .bind("today", today)
                .bind("monday", today.with(DayOfWeek.MONDAY))
                .bind("alive", streak.current() > 0)
                .mapTo(StreakDay.class)
                .list());
    }
}
