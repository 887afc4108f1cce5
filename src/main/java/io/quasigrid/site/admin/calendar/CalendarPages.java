package io.quasigrid.site.admin.calendar;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.platform.jobs.BackgroundThrottle;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.admin.AuditLog;
import io.quasigrid.site.core.daily.Dailies;
import io.quasigrid.site.core.daily.DailyMaker;
import io.quasigrid.site.core.daily.DailySlot;
import io.quasigrid.site.core.daily.GameDailyMaker;
import io.quasigrid.site.core.display.Dates;
import io.quasigrid.site.core.display.PuzzleSummary;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Viewer;
import io.quasigrid.site.core.puzzle.ExpectedTimes;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.core.puzzle.Previews;
import io.quasigrid.site.core.puzzle.Puzzle;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The coming dailies, to preview and swap. */
@Path("/admin/calendar")
@RolesAllowed(PlayerPrincipal.ADMIN)
@Produces(MediaType.TEXT_HTML)
class CalendarPages {
    private static final List<DailySlot> SLOTS = List.of(DailySlot.values());

    private final Dailies dailies;
    private final DailyMaker maker;
    private final GameDailyMaker games;
    private final ExpectedTimes times;
    private final BackgroundThrottle throttle;
    private final SiteCalendar calendar;
    private final Previews previews;
    private final Viewer viewer;
    private final AuditLog audit;

    CalendarPages(
            Dailies dailies,
            DailyMaker maker,
            GameDailyMaker games,
            ExpectedTimes times,
            BackgroundThrottle throttle,
            SiteCalendar calendar,
            Previews previews,
            Viewer viewer,
            AuditLog audit) {
        this.dailies = dailies;
        this.maker = maker;
        this.games = games;
        this.times = times;
        this.throttle = throttle;
        this.calendar = calendar;
        this.previews = previews;
        this.viewer = viewer;
        this.audit = audit;
    }

    @GET
    public TemplateInstance coming() {
        LocalDate tomorrow = calendar.today().plusDays(1);
        return Templates.coming(tomorrow.datesUntil(tomorrow.plusDays(DailyMaker.DAYS_AHEAD))
                .map(date -> day(date, Dates.SHORT_WEEKDAY, dailies.allOn(date)))
                .toList());
    }

    /** Not today's: a preview would show its givens without starting the clock. */
    @GET
    @Path("{date}")
    public TemplateInstance preview(LocalDate date) {
        LocalDate today = calendar.today();
        LocalDate last = today.plusDays(DailyMaker.DAYS_AHEAD);
        if (!date.isAfter(today) || date.isAfter(last)) {
            throw Problem.notFound("The calendar holds the " + DailyMaker.DAYS_AHEAD + " days after today.");
        }
        List<Puzzle> puzzles = dailies.allOn(date);
        puzzles.forEach(puzzle -> previews.record(viewer.require().id(), puzzle.id));
        return Templates.day(
                day(date, Dates.LONG, puzzles),
                date.minusDays(1).isAfter(today) ? date.minusDays(1) : null,
                date.isBefore(last) ? date.plusDays(1) : null);
    }

    @POST
    @Path("{date}/{slot}/swap")
    public Response swap(LocalDate date, String slot) {
        Game game = Games.find(slot).filter(Games.withClues()::contains).orElse(null);
        int number =
                game != null ? GameDailyMaker.slotOf(game) : plainSlot(slot).number();
        MeasuredPuzzle fresh = throttle.run(() -> game != null ? games.draw(game, date) : maker.draw(plainSlot(slot)));
        QuarkusTransaction.requiringNew().run(() -> {
            maker.replace(date, number, fresh);
            audit.add("Swapped a daily", "The " + slot.toLowerCase(Locale.ROOT) + " puzzle of " + date);
        });
        return Redirects.to("/admin/calendar/" + date + "#" + slot);
    }

    private static DailySlot plainSlot(String name) {
        return SLOTS.stream()
                .filter(slot -> slot.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("There is no such daily."));
    }

    private Day day(LocalDate date, Dates format, List<Puzzle> puzzles) {
        return new Day(
                date,
                format.format(date),
                IntStream.range(0, puzzles.size())
                        .mapToObj(index -> new Entry(
                                index < SLOTS.size() ? SLOTS.get(index).name() : puzzles.get(index).rules,
                                puzzles.get(index).label(),
                                summary(puzzles.get(index))))
                        .toList());
    }

    private PuzzleSummary summary(Puzzle puzzle) {
        Integer seconds = times.secondsOf(puzzle);
        return new PuzzleSummary(
                puzzle.level(),
                puzzle.givens,
                puzzle.effort,
                List.of(puzzle.techniques),
                puzzle.holeRatio,
                puzzle.srlsIterations,
                puzzle.walls,
                puzzle.guessOdds,
                puzzle.carefulOdds,
                puzzle.clues(),
                seconds == null ? null : ExpectedTimes.inWords(seconds));
    }

    record Day(LocalDate date, String name, List<Entry> entries) {}

    record Entry(String slot, String label, PuzzleSummary puzzle) {}

    @CheckedTemplate(basePath = "admin/calendar")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance coming(List<Day> days);

        static native TemplateInstance day(Day day, @Nullable LocalDate before, @Nullable LocalDate after);
    }
}
