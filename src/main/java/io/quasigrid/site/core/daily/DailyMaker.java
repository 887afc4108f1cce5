package io.quasigrid.site.core.daily;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.core.puzzle.Origin;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jdbi.v3.core.Jdbi;

/** Makes each day's puzzles exactly once, however many nodes try. */
@Singleton
public final class DailyMaker {
    public static final int DAYS_AHEAD = 14;

    private final Jdbi jdbi;
    private final Puzzles puzzles;
    private final SiteCalendar calendar;
    private final DailyGenerator generator;

    private final boolean deep;
    private final int daysMadeAhead;
    /** Requests that find today's puzzles missing wait for one search, rather than each starting their own. */
    private final Object makingToday = new Object();

    DailyMaker(
            Jdbi jdbi,
            Puzzles puzzles,
            SiteCalendar calendar,
            DailyGenerator generator,
            @ConfigProperty(name = "quasigrid.deep-dailies", defaultValue = "true") boolean deep,
            @ConfigProperty(name = "quasigrid.days-made-ahead", defaultValue = "" + DAYS_AHEAD) int daysMadeAhead) {
        this.jdbi = jdbi;
        this.puzzles = puzzles;
        this.calendar = calendar;
        this.generator = generator;
        this.deep = deep;
        this.daysMadeAhead = daysMadeAhead;
    }

    /** A new puzzle for a slot. It can take seconds, so call this outside any transaction. */
    public MeasuredPuzzle draw(DailySlot slot) {
        return deep || slot == DailySlot.EASY ? TimeBand.draw(() -> drawOnce(slot)) : drawOnce(slot);
    }

    boolean makesDeep() {
        return deep;
    }

    private MeasuredPuzzle drawOnce(DailySlot slot) {
        return generator.generate(slot.spec().withDeep(deep));
    }

    /** Puts a new puzzle in the place of one that is not out yet. */
    public void replace(LocalDate day, DailySlot slot, MeasuredPuzzle fresh) {
        replace(day, slot.number(), fresh);
    }

    public void replace(LocalDate day, int slot, MeasuredPuzzle fresh) {
        QuarkusTransaction.joiningExisting().run(() -> {
            lock(day);
            if (!day.isAfter(calendar.today())) {
                throw Problem.conflict("That daily is already out, so it cannot change.");
            }
            swap(day, slot, fresh);
        });
    }

    void makeToday(@Observes StartupEvent event) {
        ensureToday();
    }

    /** Makes the dailies that players need soon: today's and tomorrow's. */
    void makeUrgent() {
        LocalDate today = calendar.today();
        today.datesUntil(today.plusDays(Math.min(1, daysMadeAhead) + 1L)).forEach(this::ensure);
    }

    LocalDate lastDayToMake() {
        return calendar.today().plusDays(daysMadeAhead);
    }

    /** Makes or updates the nearest coming day that needs it, up to {@code last}. Returns whether there was one. */
    boolean prepareOneDayUpTo(LocalDate last) {
        LocalDate today = calendar.today();
        Optional<LocalDate> due = today.plusDays(1)
                .datesUntil(lastDayToMake().plusDays(1))
                .filter(day -> !day.isAfter(last)
                        && (!exists(day) || !outdatedUpTo(day).isEmpty()))
                .findFirst();
        due.ifPresent(day -> {
            ensure(day);
            replaceOutdatedUpTo(day);
        });
        return due.isPresent();
    }

    /** Generates the five puzzles in parallel, because a request or the start-up is waiting. */
    void ensureToday() {
        synchronized (makingToday) {
            ensure(
                    calendar.today(),
                    Arrays.stream(DailySlot.values()).parallel(),
                    slot -> FirstDailies.take(slot).orElseGet(() -> drawInHaste(generator, slot, deep)));
        }
    }

    /** Somebody is waiting, so the slow puzzles get one draw each. */
    static MeasuredPuzzle drawInHaste(DailyGenerator generator, DailySlot slot, boolean deep) {
        Supplier<MeasuredPuzzle> once = () -> generator.generate(slot.spec().withDeep(deep));
        return slot == DailySlot.EASY ? TimeBand.draw(once) : once.get();
    }

    void ensure(LocalDate day) {
        ensure(day, Arrays.stream(DailySlot.values()), this::draw);
    }

    /** Replaces, nearest first, the coming dailies that an earlier version made and no admin chose. */
    void replaceOutdatedUpTo(LocalDate last) {
        for (Outdated daily : outdatedUpTo(last)) {
            DailySlot slot = DailySlot.numbered(daily.slot());
            MeasuredPuzzle fresh = draw(slot);
            QuarkusTransaction.requiringNew().run(() -> {
                lock(daily.day());
                if (outdatedUpTo(last).contains(daily)) {
                    swap(daily.day(), daily.slot(), fresh);
                }
            });
        }
    }

    private void ensure(LocalDate day, Stream<DailySlot> slots, Function<DailySlot, MeasuredPuzzle> drawing) {
        if (exists(day)) {
            return;
        }
        Map<DailySlot, MeasuredPuzzle> made = slots.collect(Collectors.toMap(slot -> slot, drawing));
        QuarkusTransaction.requiringNew().run(() -> {
            lock(day);
            if (!exists(day)) {
                new TreeMap<>(made).forEach((slot, puzzle) -> insert(day, slot.number(), puzzle));
            }
        });
    }

    void addIfAbsent(LocalDate day, int slot, MeasuredPuzzle puzzle) {
        QuarkusTransaction.requiringNew().run(() -> {
            lock(day);
            if (Daily.findByIdOptional(new Daily.Key(day, slot)).isEmpty()) {
                insert(day, slot, puzzle);
            }
        });
    }

    private void insert(LocalDate day, int slot, MeasuredPuzzle puzzle) {
        Daily daily = new Daily();
        daily.day = day;
        daily.slot = slot;
        daily.puzzleId = store(puzzle);
        daily.persist();
    }

    private void swap(LocalDate day, int slot, MeasuredPuzzle fresh) {
        Daily daily = Daily.<Daily>findByIdOptional(new Daily.Key(day, slot))
                .orElseThrow(() -> Problem.notFound("The dailies of " + day + " have not been made yet."));
        long old = daily.puzzleId;
        daily.puzzleId = store(fresh);
        daily.outdated = false;
        Daily.flush();
        puzzles.delete(old);
    }

    private long store(MeasuredPuzzle puzzle) {
        return puzzles.storeAll(List.of(puzzle), Origin.DAILY).get(0);
    }

    /** Skips a future daily that has an attempt, which happens if the site's time zone has moved west. */
    private List<Outdated> outdatedUpTo(LocalDate last) {
        if (!deep) {
            return List.of();
        }
        return jdbi.withHandle(sql -> sql.select("""
                        SELECT day, slot FROM daily d WHERE day > ? AND day <= ? AND outdated AND slot <> ?
                            AND NOT EXISTS (SELECT FROM attempt_summary a WHERE a.puzzle_id = d.puzzle_id)
                        ORDER BY day, slot""", calendar.today(), last, DailySlot.EASY.number())
                .mapTo(Outdated.class)
                .list());
    }

    record Outdated(LocalDate day, int slot) {}

    /** Whether the day has its plain dailies. Those of the other games are made only after them. */
    boolean exists(LocalDate day) {
        return jdbi.withHandle(sql -> sql.select("SELECT EXISTS (SELECT FROM daily WHERE day = ?)", day)
                .mapTo(boolean.class)
                .one());
    }

    private void lock(LocalDate day) {
        jdbi.useHandle(
                sql -> sql.execute("SELECT pg_advisory_xact_lock(hashtext('daily'), ?)", (int) day.toEpochDay()));
    }
}
