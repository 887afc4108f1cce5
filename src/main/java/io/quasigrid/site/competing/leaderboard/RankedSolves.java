package io.quasigrid.site.competing.leaderboard;

import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.core.play.Attempt;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** How one solve stands among the others of its puzzle. */
@Singleton
public final class RankedSolves {
    /** A comparison uses only this many of the latest times, so that it stays quick on a large site. */
    private static final int SAMPLE = 500;

    private final Jdbi jdbi;
    private final DailyDates dates;
    private final SiteCalendar calendar;

    RankedSolves(Jdbi jdbi, DailyDates dates, SiteCalendar calendar) {
        this.jdbi = jdbi;
        this.dates = dates;
        this.calendar = calendar;
    }

    /** Empty if the solve is unranked. */
    public Optional<RankedSolve> of(Attempt attempt) {
        return jdbi.withHandle(sql -> sql.createQuery("""
                        SELECT standings_ahead(:board, NULL) AS total, state = 'HELD' AS held,
                               state = 'ACCEPTED' AS accepted, points,
                               (SELECT standings_ahead(board, sort_key) + 1 FROM standing
                                WHERE player_id = r.player_id AND board = :board AND listed) AS rank,
                               day IS NOT DISTINCT FROM :today AND NOT EXISTS (
                                   SELECT FROM result
                                   WHERE player_id = r.player_id AND day = r.day AND solved_at < r.solved_at) AS first_today
                        FROM result r WHERE attempt_id = :attempt""")
                .bind("board", BoardKey.puzzle(attempt.puzzleId()).text())
                .bind("today", calendar.today())
                .bind("attempt", attempt.id())
                .mapTo(RankedSolve.class)
                .findOne());
    }

    /** Other players' times without help at the same daily, fastest first. Any other puzzle has none. */
    public List<Long> othersMillis(Attempt attempt) {
        return dates.of(attempt.puzzleId())
                .map(daily -> latestMillis(daily, attempt.playerId()))
                .orElse(List.of());
    }

    /** The bounds on the time of the solve keep the scan of the index to the days on which the daily was ranked. */
    private List<Long> latestMillis(DailyDates.Release daily, long exceptPlayerId) {
        LocalDate day = daily.day();
        return jdbi.withHandle(sql -> sql.createQuery("""
                        SELECT millis FROM (
                            SELECT millis FROM result
                            WHERE state = 'ACCEPTED' AND NOT assisted AND slot = :slot AND day = :day
                              AND solved_at >= :opened AND solved_at < :closed AND player_id <> :player
                            ORDER BY solved_at DESC LIMIT :sample) latest
                        ORDER BY millis""")
                .bind("slot", daily.slot())
                .bind("day", day)
                .bind("opened", calendar.startOf(day))
                .bind("closed", calendar.startOf(day.plusDays(2)))
                .bind("player", exceptPlayerId)
                .bind("sample", SAMPLE)
                .mapTo(Long.class)
                .list());
    }

    /**
     * @param rank null if the solve is not on the public leaderboard
     * @param firstToday whether it is the solve that added today to the player's streak
     */
    public record RankedSolve(
            @Nullable Long rank, long total, int points, boolean held, boolean accepted, boolean firstToday) {}
}
