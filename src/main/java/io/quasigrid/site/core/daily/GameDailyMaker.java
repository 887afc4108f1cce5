package io.quasigrid.site.core.daily;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;

/** Makes one daily for each game with clues, exactly once, however many nodes try. Starting a site never waits for it. */
@Singleton
public final class GameDailyMaker {
    /** The dailies climb through the week, from Monday. */
    private static final List<Difficulty> WEEK = List.of(
            Difficulty.EASY,
            Difficulty.MEDIUM,
            Difficulty.MEDIUM,
            Difficulty.HARD,
            Difficulty.HARD,
            Difficulty.EXPERT,
            Difficulty.EXPERT);

    private final DailyMaker plain;
    private final DailyGenerator generator;
    private final Jdbi jdbi;
    private final SiteCalendar calendar;

    GameDailyMaker(DailyMaker plain, DailyGenerator generator, Jdbi jdbi, SiteCalendar calendar) {
        this.plain = plain;
        this.generator = generator;
        this.jdbi = jdbi;
        this.calendar = calendar;
    }

    /** The slot is stored, so a new game must be listed after the others. */
    public static int slotOf(Game game) {
        return DailySlot.values().length + 1 + Games.withClues().indexOf(game);
    }

    /** A new puzzle for that day of the week. It can take seconds, so call this outside any transaction. */
    public MeasuredPuzzle draw(Game game, LocalDate day) {
        return plain.makesDeep() ? TimeBand.draw(() -> drawOnce(game, day)) : drawOnce(game, day);
    }

    /** A request is waiting, so each game gets one draw, and they are made in parallel. */
    synchronized void ensureToday() {
        LocalDate today = calendar.today();
        missingOn(today).parallelStream()
                .collect(Collectors.toMap(game -> game, game -> drawOnce(game, today)))
                .forEach((game, puzzle) -> plain.addIfAbsent(today, slotOf(game), puzzle));
    }

    /** Makes those of the nearest day that lacks some, up to {@code last}. Returns whether there was such a day. */
    boolean prepareOneDayUpTo(LocalDate last) {
        LocalDate today = calendar.today();
        Optional<LocalDate> due = today.datesUntil(plain.lastDayToMake().plusDays(1))
                .filter(day -> !day.isAfter(last)
                        && plain.exists(day)
                        && !missingOn(day).isEmpty())
                .findFirst();
        due.ifPresent(this::prepare);
        return due.isPresent();
    }

    /** Makes those that the day lacks, provided that it has its plain dailies. */
    void prepare(LocalDate day) {
        if (plain.exists(day)) {
            missingOn(day).forEach(game -> plain.addIfAbsent(day, slotOf(game), draw(game, day)));
        }
    }

    static GameSpec specOf(Game game, LocalDate day) {
        return new GameSpec(game, game.usualOrder(), WEEK.get(day.getDayOfWeek().getValue() - 1));
    }

    private MeasuredPuzzle drawOnce(Game game, LocalDate day) {
        GameSpec spec = specOf(game, day);
        return generator.generate(
                spec.withDeep(plain.makesDeep() && spec.withDeep(true).refusal().isEmpty()));
    }

    private List<Game> missingOn(LocalDate day) {
        List<Integer> filled = jdbi.withHandle(sql -> sql.select("SELECT slot FROM daily WHERE day = ?", day)
                .mapTo(Integer.class)
                .list());
        return Games.withClues().stream()
                .filter(game -> !filled.contains(slotOf(game)))
                .toList();
    }
}
