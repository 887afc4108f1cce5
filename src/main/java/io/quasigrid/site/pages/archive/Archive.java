package io.quasigrid.site.pages.archive;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.daily.Dailies;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Viewer;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Lists the released dailies, with the viewer's progress at each. */
@Singleton
final class Archive {
    private static final String ENTRIES = """
            SELECT d.day, p.id, p.kind, p.grid_order AS "order", p.difficulty, p.rules, a.id AS attempt_id,
                   CASE WHEN a.id IS NULL THEN 'NEW' WHEN a.solved_at IS NULL THEN 'PLAYING'
                        WHEN r.state <> 'REJECTED' THEN 'SOLVED' ELSE 'LATE' END AS progress,
                   CASE WHEN a.solved_at IS NOT NULL THEN coalesce(r.millis, a.active_millis) END AS millis
            FROM daily d JOIN puzzle p ON p.id = d.puzzle_id
            LEFT JOIN attempt_summary a ON a.player_id = ? AND a.puzzle_id = p.id
            LEFT JOIN result r ON r.attempt_id = a.id
            WHERE d.day BETWEEN ? AND ? AND d.day <= ? ORDER BY d.day, d.slot""";

    private final Jdbi jdbi;
    private final Dailies dailies;
    private final Viewer viewer;
    private final SiteCalendar calendar;

    Archive(Jdbi jdbi, Dailies dailies, Viewer viewer, SiteCalendar calendar) {
        this.jdbi = jdbi;
        this.dailies = dailies;
        this.viewer = viewer;
        this.calendar = calendar;
    }

    /** The present month if none is named. */
    ArchiveMonth month(@Nullable YearMonth named) {
        LocalDate today = calendar.today();
        YearMonth month = Objects.requireNonNullElse(named, YearMonth.from(today));
        if (!isPast(month.atDay(1))) {
            throw Problem.notFound(Message.of("archive.noSuchMonth"));
        }
        return new ArchiveMonth(
                month,
                today,
                monthOf("SELECT max(day) FROM daily WHERE day < ?", month.atDay(1)),
                monthOf("SELECT min(day) FROM daily WHERE day > ? AND day <= ?", month.atEndOfMonth(), today),
                days(month.atDay(1), month.atEndOfMonth(), viewerId()));
    }

    ArchiveDay day(LocalDate date) {
        return Optional.of(date)
                .filter(this::isPast)
                .map(past -> days(past, past, viewerId()).get(0))
                .filter(day -> !day.puzzles().isEmpty())
                .orElseThrow(() -> Problem.notFound(Message.of("archive.noSuchDay")));
    }

    /** The days that have puzzles among the last {@code count}, newest first, without any player's progress. */
    List<ArchiveDay> latest(int count) {
        LocalDate today = calendar.today();
        return days(today.minusDays(count - 1L), today, PlayerPrincipal.STRANGER).stream()
                .filter(day -> !day.puzzles().isEmpty())
                .sorted(Comparator.comparing(ArchiveDay::date).reversed())
                .toList();
    }

    private List<ArchiveDay> days(LocalDate first, LocalDate last, long playerId) {
        // Makes today's puzzles, should the job that makes them have fallen behind.
        dailies.allOn(calendar.today());
        Map<LocalDate, List<ArchiveDay.Entry>> byDay =
                jdbi.withHandle(sql -> sql.select(ENTRIES, playerId, first, last, calendar.today())
                        .mapTo(ArchiveDay.Entry.class)
                        .collect(Collectors.groupingBy(ArchiveDay.Entry::day)));
        return first.datesUntil(last.plusDays(1))
                .map(date -> new ArchiveDay(date, byDay.getOrDefault(date, List.of())))
                .toList();
    }

    private @Nullable YearMonth monthOf(String query, Object... arguments) {
        return jdbi.withHandle(sql ->
                        sql.select(query, arguments).mapTo(LocalDate.class).findOne())
                .map(YearMonth::from)
                .orElse(null);
    }

    private boolean isPast(LocalDate date) {
        return !date.isAfter(calendar.today()) && !date.isBefore(LocalDate.EPOCH);
    }

    private long viewerId() {
        return PlayerPrincipal.idOf(viewer.principal());
    }
}
