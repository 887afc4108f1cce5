package io.quasigrid.site.pages.profile;

import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.competing.leaderboard.Streaks;
import io.quasigrid.site.competing.rating.Ratings;
import io.quasigrid.site.core.daily.DailySlot;
import io.quasigrid.site.core.display.Dates;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.practice.PracticeMenu;
import io.quasigrid.site.training.drill.Strengths;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;

/** Gathers a player's profile from the server's records. */
@Singleton
final class Profiles {
    /** A histogram uses only this many of the latest solves, so that the page stays quick on a large site. */
    private static final int SAMPLE = 2000;

    private static final int TECHNIQUES = 5;

    private static final String SOLVES = """
            SELECT a.id AS attempt_id, p.kind, p.difficulty, p.grid_order AS "order", p.rules, a.solved_at, lower(r.state) AS state,
                   coalesce(r.millis, a.active_millis) AS millis, a.assisted
            FROM attempt_summary a JOIN puzzle p ON p.id = a.puzzle_id LEFT JOIN result r ON r.attempt_id = a.id
            WHERE a.player_id = ? AND a.solved_at IS NOT NULL ORDER BY a.solved_at DESC, a.id DESC
            """;

    private final Jdbi jdbi;
    private final Streaks streaks;
    private final Ratings ratings;
    private final Strengths strengths;
    private final SiteCalendar calendar;

    Profiles(Jdbi jdbi, Streaks streaks, Ratings ratings, Strengths strengths, SiteCalendar calendar) {
        this.jdbi = jdbi;
        this.streaks = streaks;
        this.ratings = ratings;
        this.strengths = strengths;
        this.calendar = calendar;
    }

    Profile of(PlayerPrincipal player) {
        List<Solve> solves = jdbi.withHandle(
                sql -> sql.select(SOLVES, player.id()).mapTo(Solve.class).list());
        Map<LocalDate, Long> byDay = solves.stream()
                .collect(Collectors.groupingBy(solve -> calendar.dayOf(solve.solvedAt()), Collectors.counting()));
        return new Profile(
                player.name(),
                solves.size(),
                pointsOf(player.id()),
                streaks.of(player.id()),
                ratings.of(player.id()),
                SolveTimes.of(solves),
                Arrays.stream(DailySlot.values())
                        .flatMap(slot -> histogram(player.id(), slot).stream())
                        .toList(),
                Activity.of(byDay, calendar.today()),
                hintedTechniquesOf(player.id()),
                strengths.of(player.id()));
    }

    Profile.History history(long playerId, int page, int pageSize) {
        if (page < 1) {
            throw Problem.badRequest(Message.of("leaderboard.badPage"));
        }
        List<Solve> solves = jdbi.withHandle(
                sql -> sql.select(SOLVES + "OFFSET ? LIMIT ?", playerId, (page - 1L) * pageSize, pageSize + 1)
                        .mapTo(Solve.class)
                        .list());
        List<Profile.Entry> entries = solves.stream()
                .limit(pageSize)
                .map(solve -> new Profile.Entry(solve, Dates.SHORT.format(calendar.dayOf(solve.solvedAt()))))
                .toList();
        return new Profile.History(entries, page, solves.size() > pageSize);
    }

    private int pointsOf(long playerId) {
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT coalesce(sum(points), 0) FROM result WHERE player_id = ? AND state = 'ACCEPTED'",
                        playerId)
                .mapTo(int.class)
                .one());
    }

    private Optional<TimeHistogram> histogram(long playerId, DailySlot slot) {
        String unassisted = "SELECT millis FROM result WHERE state = 'ACCEPTED' AND NOT assisted AND slot = ? ";
        long[] own = sortedTimes(unassisted + "AND player_id = ?", slot.number(), playerId);
        if (own.length == 0) {
            return Optional.empty();
        }
        long[] everyone = sortedTimes(
                unassisted + "AND solved_at < ? ORDER BY solved_at DESC LIMIT " + SAMPLE,
                slot.number(),
                calendar.nextMidnight());
        return everyone.length == 0
                ? Optional.empty()
                : Optional.of(TimeHistogram.of(slot.name().toLowerCase(Locale.ROOT), everyone, own));
    }

    private long[] sortedTimes(String query, Object... arguments) {
        return jdbi
                .withHandle(
                        sql -> sql.select(query, arguments).mapTo(long.class).list())
                .stream()
                .mapToLong(Long::longValue)
                .sorted()
                .toArray();
    }

    private List<Profile.HintedTechnique> hintedTechniquesOf(long playerId) {
        return jdbi
                .withHandle(sql -> sql.select("""
                                SELECT h.technique, count(*) AS hints FROM attempt_summary a JOIN help h ON h.attempt_id = a.id
                                WHERE a.player_id = ? AND h.technique IS NOT NULL
                                GROUP BY h.technique ORDER BY hints DESC, h.technique""", playerId).mapTo(Hinted.class).list())
                .stream()
                .flatMap(hinted ->
                        Games.technique(hinted.technique())
                                .map(known -> hintedTechnique(known, hinted.hints()))
                                .stream())
                .limit(TECHNIQUES)
                .toList();
    }

    private static Profile.HintedTechnique hintedTechnique(NamedTechnique technique, int hints) {
        String practice = PracticeMenu.dealUrlFor(technique);
        String title = Language.current().text(technique.titleMessage());
        return new Profile.HintedTechnique(title, hints, "/learn/" + technique.slug(), practice);
    }

    record Hinted(String technique, int hints) {}
}
