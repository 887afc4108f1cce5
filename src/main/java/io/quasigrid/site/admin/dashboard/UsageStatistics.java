package io.quasigrid.site.admin.dashboard;

import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.text.English;
import io.quasigrid.site.core.display.Level;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Figures on play. They leave out admins, whose play is mostly testing, and banned players. */
@Singleton
final class UsageStatistics {
    private static final String RECENT = """
             FROM attempt_summary a JOIN player p ON p.id = a.player_id AND NOT p.admin AND NOT p.banned
            """;

    private final Jdbi jdbi;
    private final Clock clock;

    UsageStatistics(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    Totals totals(Instant since) {
        return jdbi.withHandle(sql -> sql.select("""
                SELECT (SELECT count(*) FROM player) AS players, (SELECT count(password_hash) FROM player) AS accounts,
                       count(DISTINCT a.player_id) AS active, count(*) AS begun, count(a.solved_at) AS solved,
                       coalesce(sum(a.hints), 0) AS hints""" + RECENT + "WHERE a.started_at >= ?", since)
                .mapTo(Totals.class)
                .one());
    }

    Map<LocalDate, DayCount> byDay(Instant since) {
        // The site's calendar, and not the database's idea of its zone, says where a day begins.
        long[] starts = LocalDate.ofInstant(since, clock.getZone())
                .datesUntil(LocalDate.now(clock).plusDays(1))
                .mapToLong(day -> day.atStartOfDay(clock.getZone()).toEpochSecond())
                .toArray();
        LocalDate first = LocalDate.ofInstant(since, clock.getZone());
        return jdbi.withHandle(sql -> sql.select("""
                SELECT width_bucket(floor(extract(epoch FROM a.started_at))::bigint, ?) - 1 AS day,
                       count(*) AS begun, count(a.solved_at) AS solved""" + RECENT + "WHERE a.started_at >= ? GROUP BY 1", starts, since)
                .mapTo(DayCount.class)
                .collect(Collectors.toMap(count -> first.plusDays(count.day()), count -> count)));
    }

    /** Times are the active ones of unassisted solves, without those that were held or rejected as too fast. */
    List<GradeRow> byGrade(Instant since) {
        return jdbi.withHandle(sql ->
                sql.select("""
                SELECT rules, kind, difficulty, grid_order, count(*) AS begun, count(solved_at) AS solved, sum(hints) AS hints,
                       count(millis) AS timed,
                       coalesce(percentile_disc(0.25) WITHIN GROUP (ORDER BY millis), 0) AS quick,
                       coalesce(percentile_disc(0.5) WITHIN GROUP (ORDER BY millis), 0) AS median,
                       coalesce(percentile_disc(0.75) WITHIN GROUP (ORDER BY millis), 0) AS slow
                FROM (SELECT z.rules, z.kind, z.difficulty, z.grid_order, a.solved_at, a.hints,
                          CASE WHEN a.solved_at IS NOT NULL AND NOT a.assisted
                              AND coalesce(r.state, 'ACCEPTED') = 'ACCEPTED' THEN a.active_millis END AS millis""" + RECENT + """
                          JOIN puzzle z ON z.id = a.puzzle_id LEFT JOIN result r ON r.attempt_id = a.id
                      WHERE a.started_at >= ?) recent
                GROUP BY 1, 2, 3, 4
                ORDER BY rules <> 'latin', rules, kind, array_position(ARRAY['EASY', 'MEDIUM', 'HARD', 'EXPERT'], difficulty), grid_order""", since).mapTo(GradeRow.class).list());
    }

    /** The puzzles with most unassisted solves, and the median time of those. */
    List<PuzzleTime> timesByPuzzle(Instant since) {
        return jdbi.withHandle(sql ->
                sql.select("""
                        SELECT z.rules, z.difficulty, z.grid_order, z.seconds, count(*) AS solves,
                               percentile_disc(0.5) WITHIN GROUP (ORDER BY a.active_millis) AS median_millis""" + RECENT + """
                        JOIN puzzle z ON z.id = a.puzzle_id LEFT JOIN result r ON r.attempt_id = a.id
                        WHERE a.started_at >= ? AND a.solved_at IS NOT NULL AND NOT a.assisted AND z.seconds > 0
                            AND coalesce(r.state, 'ACCEPTED') = 'ACCEPTED'
                        GROUP BY z.id ORDER BY count(*) DESC, z.id DESC LIMIT 300""", since).mapTo(PuzzleTime.class).list());
    }

    List<HintCount> hintsByTechnique(Instant since) {
        return jdbi.withHandle(sql -> sql.select("SELECT h.technique, count(*) AS hints" + RECENT + """
                JOIN help h ON h.attempt_id = a.id AND h.kind = 'HINT'
                WHERE a.started_at >= ? GROUP BY 1 ORDER BY 2 DESC, 1""", since)
                .mapTo(HintCount.class)
                .list());
    }

    record Totals(long players, long accounts, long active, long begun, long solved, long hints) {}

    record PuzzleTime(String rules, Difficulty difficulty, int gridOrder, int seconds, long solves, long medianMillis) {
        public Level level() {
            return new Level(Kind.LOGIC, difficulty, gridOrder, rules);
        }

        public long expectedMillis() {
            return 1000L * seconds;
        }
    }

    record DayCount(int day, long begun, long solved) {}

    record GradeRow(
            String rules,
            Kind kind,
            Difficulty difficulty,
            int gridOrder,
            long begun,
            long solved,
            long hints,
            long timed,
            long quick,
            long median,
            long slow) {
        public Level level() {
            return new Level(kind, difficulty, gridOrder, rules);
        }

        public double hintsEach() {
            return (double) hints / begun;
        }
    }

    record HintCount(@Nullable String technique, long hints) {
        public String title() {
            return technique == null
                    ? "Mistakes and safe moves"
                    : Games.technique(technique)
                            .map(known -> English.text(known.titleMessage()))
                            .orElse(technique);
        }
    }
}
