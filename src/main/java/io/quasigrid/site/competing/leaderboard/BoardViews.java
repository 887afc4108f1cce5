package io.quasigrid.site.competing.leaderboard;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.competing.leaderboard.BoardView.Link;
import io.quasigrid.site.core.daily.Dailies;
import io.quasigrid.site.core.display.Dates;
import io.quasigrid.site.core.puzzle.PlacedPuzzle;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.inject.Singleton;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the board that an address names, with the links to those around it. */
@Singleton
public final class BoardViews {
    private final Leaderboards boards;
    private final Puzzles puzzles;
    private final Dailies dailies;
    private final DailyDates dates;
    private final SiteCalendar calendar;

    BoardViews(Leaderboards boards, Puzzles puzzles, Dailies dailies, DailyDates dates, SiteCalendar calendar) {
        this.boards = boards;
        this.puzzles = puzzles;
        this.dailies = dailies;
        this.dates = dates;
        this.calendar = calendar;
    }

    /** {@code slug} is daily, week, month, all-time or streaks; {@code date} is any day of the period, or null for today. */
    public BoardView ofPeriod(Audience audience, String slug, @Nullable LocalDate date, int page) {
        Tab tab = Tab.ofSlug(slug);
        LocalDate day = Objects.requireNonNullElse(date, calendar.today());
        if (day.isAfter(calendar.today()) || day.isBefore(LocalDate.EPOCH)) {
            throw noSuchDay(day);
        }
        LocalDate monday = day.with(DayOfWeek.MONDAY);
        LocalDate sunday = day.with(DayOfWeek.SUNDAY);
        YearMonth month = YearMonth.from(day);
        return switch (tab) {
            case DAILY ->
                ofPuzzle(audience, dailies.on(day).stream().findFirst().orElseThrow(() -> noSuchDay(day)).id, page);
            case WEEK -> dated(audience, tab, BoardKey.week(day), Dates.range(monday, sunday), monday, sunday, page);
            case MONTH ->
                dated(
                        audience,
                        tab,
                        BoardKey.month(day),
                        Dates.MONTH.format(day),
                        month.atDay(1),
                        month.atEndOfMonth(),
                        page);
            case ALL_TIME ->
                undated(
                        audience,
                        tab,
                        BoardKey.ALL_TIME,
                        Message.of("leaderboard.allTime.title"),
                        Message.of("leaderboard.allTime.subtitle"),
                        page);
            case STREAKS ->
                undated(
                        audience,
                        tab,
                        BoardKey.STREAKS,
                        Message.of("leaderboard.streaks.title"),
                        Message.of("leaderboard.streaks.subtitle"),
                        page);
        };
    }

    public BoardView ofPuzzle(Audience audience, long puzzleId, int page) {
        PlacedPuzzle placed = puzzles.visible(puzzleId);
        Optional<DailyDates.Release> release = dates.of(puzzleId);
        Optional<LocalDate> day = release.map(DailyDates.Release::day);
        List<Link> siblings = day.map(dailies::allOn).orElse(List.of()).stream()
                .map(puzzle -> new Link(
                        puzzle.level().isPlain()
                                ? Message.verbatim(puzzle.label())
                                : puzzle.level().game().title(),
                        audience.path() + "/puzzles/" + puzzle.id,
                        puzzle.id == puzzleId))
                .toList();
        return new BoardView(
                Message.verbatim(placed.puzzle().label()),
                Message.verbatim(placed.placement().collection()),
                day.isPresent() ? tabs(audience, Tab.DAILY) : List.of(),
                siblings,
                puzzleUrl(audience, release.flatMap(dates::previous)),
                puzzleUrl(audience, release.flatMap(dates::next)),
                audience.path() + "/puzzles/" + puzzleId + "?page=",
                placed.placement().rankedUntil() == null ? "/" : "/play/" + puzzleId,
                boards.ofPuzzle(placed, audience, page));
    }

    private BoardView dated(
            Audience audience, Tab tab, BoardKey board, String title, LocalDate first, LocalDate last, int page) {
        return new BoardView(
                Message.verbatim(title),
                last.isBefore(calendar.today())
                        ? Message.of("leaderboard.period.over")
                        : Message.of("leaderboard.period.running").with("period", tab),
                tabs(audience, tab),
                List.of(),
                urlOf(audience, tab, dates.before(first)),
                urlOf(audience, tab, dates.after(last)),
                urlOf(audience, tab) + "?date=" + first + "&page=",
                "/",
                boards.of(board, audience, page));
    }

    private BoardView undated(Audience audience, Tab tab, BoardKey board, Message title, Message subtitle, int page) {
        return new BoardView(
                title,
                subtitle,
                tabs(audience, tab),
                List.of(),
                null,
                null,
                urlOf(audience, tab) + "?page=",
                "/",
                boards.of(board, audience, page));
    }

    private @Nullable String urlOf(Audience audience, Tab tab, Optional<LocalDate> day) {
        return day.filter(date -> !date.isAfter(calendar.today()))
                .map(date -> urlOf(audience, tab) + "?date=" + date)
                .orElse(null);
    }

    private @Nullable String puzzleUrl(Audience audience, Optional<DailyDates.Release> daily) {
        return daily.filter(release -> !release.day().isAfter(calendar.today()))
                .map(release -> audience.path() + "/puzzles/" + release.puzzleId())
                .orElse(null);
    }

    private static String urlOf(Audience audience, Tab tab) {
        return audience.path() + "/" + tab;
    }

    private static List<Link> tabs(Audience audience, Tab current) {
        return Arrays.stream(Tab.values())
                .map(tab -> new Link(tab.title(), urlOf(audience, tab), tab == current))
                .toList();
    }

    private static Problem noSuchDay(LocalDate day) {
        return Problem.notFound(Message.of("leaderboard.noSuchDay").with("day", day));
    }
}
