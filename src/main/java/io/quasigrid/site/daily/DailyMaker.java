package io.quasigrid.site.daily;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.platform.jobs.Job;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.puzzle.Origin;
import io.quasigrid.site.puzzle.Puzzles;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;

/** Makes each day's puzzles exactly once, however many nodes try. */
@Singleton
public final class DailyMaker {
    public static final int DAYS_AHEAD = 14;

    private final Jdbi jdbi;
    private final Puzzles puzzles;
    private final SiteCalendar calendar;

    DailyMaker(Jdbi jdbi, Puzzles puzzles, SiteCalendar calendar) {
        this.jdbi = jdbi;
        this.puzzles = puzzles;
        this.calendar = calendar;
    }

    /** Puts a new puzzle in the place of one that is not out yet. */
    public void replace(LocalDate day, DailySlot slot) {
        GradedPuzzle fresh = Generator.generate(slot.spec(), Puzzles.secretSeed());
        QuarkusTransaction.joiningExisting()
                .run(() -> jdbi.useHandle(sql -> {
                    lock(day);
                    if (!day.isAfter(calendar.today())) {
                        throw Problem.conflict("That daily is already out, so it cannot change.");
                    }
                    long old = sql.select("SELECT puzzle_id FROM daily WHERE day = ? AND slot = ?", day, slot.number())
                            .mapTo(long.class)
                            .findOne()
                            .orElseThrow(() -> Problem.notFound("The dailies of " + day + " have not been made yet."));
                    sql.execute(
                            "UPDATE daily SET puzzle_id = ? WHERE puzzle_id = ?",
                            puzzles.store(fresh, Origin.DAILY).id,
                            old);
                    sql.execute("DELETE FROM puzzle WHERE id = ?", old);
                }));
    }

    void makeToday(@Observes StartupEvent event) {
        ensure(calendar.today());
    }

    @Produces
    Job job() {
        return Job.every(Duration.ofHours(1), "make-dailies", this::makeAhead);
    }

    void makeAhead() {
        LocalDate today = calendar.today();
        today.datesUntil(today.plusDays(DAYS_AHEAD + 1)).forEach(this::ensure);
    }

    void ensure(LocalDate day) {
        if (exists(day)) {
            return;
        }
        Map<DailySlot, GradedPuzzle> made = new EnumMap<>(DailySlot.class);
        for (DailySlot slot : DailySlot.values()) {
            made.put(slot, Generator.generate(slot.spec(), Puzzles.secretSeed()));
        }
        QuarkusTransaction.requiringNew().run(() -> {
            lock(day);
            if (!exists(day)) {
                made.forEach((slot, puzzle) -> jdbi.useHandle(sql -> sql.execute(
                        "INSERT INTO daily (day, slot, puzzle_id) VALUES (?, ?, ?)",
                        day,
                        slot.number(),
                        puzzles.store(puzzle, Origin.DAILY).id)));
            }
        });
    }

    private boolean exists(LocalDate day) {
        return jdbi.withHandle(sql -> sql.select("SELECT EXISTS (SELECT FROM daily WHERE day = ?)", day)
                .mapTo(boolean.class)
                .one());
    }

    private void lock(LocalDate day) {
        jdbi.useHandle(
                sql -> sql.execute("SELECT pg_advisory_xact_lock(hashtext('daily'), ?)", (int) day.toEpochDay()));
    }
}
