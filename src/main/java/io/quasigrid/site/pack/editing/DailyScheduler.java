package io.quasigrid.site.pack.editing;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.generate.Grader;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.admin.AuditLog;
import io.quasigrid.site.core.daily.Dailies;
import io.quasigrid.site.core.daily.DailyMaker;
import io.quasigrid.site.core.daily.DailySlot;
import io.quasigrid.site.core.daily.GameDailyMaker;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.core.puzzle.Previews;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackContents;
import io.quasigrid.site.pack.PackPuzzle;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** Moves a puzzle that no player can have seen from its pack to the calendar. */
@Singleton
final class DailyScheduler {
    private final Jdbi jdbi;
    private final PackContents contents;
    private final PackEditor editor;
    private final DailyMaker maker;
    private final Dailies dailies;
    private final Previews previews;
    private final SiteCalendar calendar;
    private final AuditLog audit;

    DailyScheduler(
            Jdbi jdbi,
            PackContents contents,
            PackEditor editor,
            DailyMaker maker,
            Dailies dailies,
            Previews previews,
            SiteCalendar calendar,
            AuditLog audit) {
        this.jdbi = jdbi;
        this.contents = contents;
        this.editor = editor;
        this.maker = maker;
        this.dailies = dailies;
        this.previews = previews;
        this.calendar = calendar;
        this.audit = audit;
    }

    /** Why the puzzle cannot become a daily. It is empty if it can. */
    static Optional<String> refusal(Pack pack, PackPuzzle puzzle) {
        if (pack.status != Pack.Status.DRAFT || pack.exported) {
            return Optional.of("This pack has been published or downloaded, so somebody may have seen its puzzles.");
        }
        return slotOf(puzzle.level()).isPresent()
                ? Optional.empty()
                : Optional.of("No daily is of the level " + puzzle.level().label() + ".");
    }

    LocalDate parseDay(String typed) {
        LocalDate tomorrow = calendar.today().plusDays(1);
        return tomorrow.datesUntil(tomorrow.plusDays(DailyMaker.DAYS_AHEAD))
                .filter(day -> day.toString().equals(typed))
                .findFirst()
                .orElseThrow(
                        () -> Problem.badRequest("Choose one of the " + DailyMaker.DAYS_AHEAD + " days after today."));
    }

    /** Any admin may have seen the draft, so none is ranked on the daily. */
    void schedule(long packId, long puzzleId, LocalDate day) {
        PackPuzzle puzzle = contents.get(packId, puzzleId);
        requireUnseen(Pack.get(packId), puzzle);
        int slot = slotOf(puzzle.level()).orElseThrow();
        MeasuredPuzzle measured = puzzle.level().isPlain()
                ? MeasuredPuzzle.of(
                        puzzle.kind() == Kind.OPEN
                                ? Grader.gradeAsOpen(puzzle.givens())
                                : Grader.grade(puzzle.givens()))
                : MeasuredPuzzle.of(puzzle.puzzle()).orElseThrow();
        QuarkusTransaction.requiringNew().run(() -> {
            Pack pack = Pack.lock(packId);
            requireUnseen(pack, puzzle);
            editor.remove(packId, puzzleId);
            maker.replace(day, slot, measured);
            dailies.allOn(day).stream()
                    .filter(daily -> daily.level().equals(measured.level()))
                    .forEach(daily -> admins().forEach(admin -> previews.record(admin, daily.id)));
            audit.add(
                    "Put a puzzle on the calendar", "No. " + puzzle.position() + " of " + pack.label() + ", on " + day);
        });
    }

    /** A game with clues has one daily, whose size is fixed and whose difficulty is the editor's to overrule. */
    private static Optional<Integer> slotOf(Level level) {
        return level.isPlain()
                ? DailySlot.of(level).map(DailySlot::number)
                : Optional.of(GameDailyMaker.slotOf(level.game()))
                        .filter(slot -> level.gridOrder() == level.game().usualOrder());
    }

    private static void requireUnseen(Pack pack, PackPuzzle puzzle) {
        refusal(pack, puzzle).ifPresent(reason -> {
            throw Problem.conflict(reason);
        });
    }

    private List<Long> admins() {
        return jdbi.withHandle(sql -> sql.select("SELECT id FROM player WHERE admin")
                .mapTo(Long.class)
                .list());
    }
}
