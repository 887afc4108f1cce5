package io.quasigrid.site.admin.dashboard;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.database.DiskWatch;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.competing.leaderboard.HeldResults;
import io.quasigrid.site.core.display.Dates;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.puzzle.ExpectedTimes;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

@Path("/admin")
@RolesAllowed(PlayerPrincipal.ADMIN)
@Produces(MediaType.TEXT_HTML)
class DashboardPage {
    private static final int DAYS = 30;

    private final UsageStatistics usage;
    private final ExpectedTimes times;
    private final HeldResults held;
    private final SiteCalendar calendar;
    private final DiskWatch disk;

    DashboardPage(UsageStatistics usage, HeldResults held, SiteCalendar calendar, DiskWatch disk, ExpectedTimes times) {
        this.times = times;
        this.usage = usage;
        this.held = held;
        this.calendar = calendar;
        this.disk = disk;
    }

    @GET
    public TemplateInstance show() {
        LocalDate first = calendar.today().minusDays(DAYS - 1);
        Instant since = calendar.startOf(first);
        return Templates.dashboard(
                disk.warning().orElse(""),
                usage.totals(since),
                held.count(),
                columns(first, usage.byDay(since)),
                ranges(usage.byGrade(since)),
                TimePlot.of(usage.timesByPuzzle(since), times),
                usage.hintsByTechnique(since));
    }

    private static List<Column> columns(LocalDate first, Map<LocalDate, UsageStatistics.DayCount> days) {
        long tallest = days.values().stream()
                .mapToLong(UsageStatistics.DayCount::begun)
                .max()
                .orElse(1);
        return IntStream.range(0, DAYS)
                .mapToObj(index -> {
                    LocalDate day = first.plusDays(index);
                    UsageStatistics.DayCount count = days.getOrDefault(day, new UsageStatistics.DayCount(index, 0, 0));
                    return new Column(
                            Dates.DAY.format(day),
                            count,
                            100.0 * index / DAYS,
                            100.0 * count.begun() / tallest,
                            100.0 * count.solved() / tallest);
                })
                .toList();
    }

    private static List<Range> ranges(List<UsageStatistics.GradeRow> grades) {
        double percent = 100.0
                / Math.max(
                        1,
                        grades.stream()
                                .mapToLong(UsageStatistics.GradeRow::slow)
                                .max()
                                .orElse(1));
        return grades.stream()
                .map(grade ->
                        new Range(grade, grade.quick() * percent, grade.median() * percent, grade.slow() * percent))
                .toList();
    }

    /** A day in the chart. Lengths are percentages of the plot. */
    record Column(String day, UsageStatistics.DayCount count, double x, double begun, double solved) {}

    /** The middle half of a grade's times, as percentages of the slowest shown. */
    record Range(UsageStatistics.GradeRow grade, double from, double middle, double to) {}

    @CheckedTemplate(basePath = "admin")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance dashboard(
                String diskWarning,
                UsageStatistics.Totals totals,
                int held,
                List<Column> columns,
                List<Range> ranges,
                TimePlot plot,
                List<UsageStatistics.HintCount> hints);
    }
}
