package io.quasigrid.site.core.daily;

import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.square.Square;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.core.puzzle.Puzzle;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** Finds the puzzles of a day. */
@Singleton
public final class Dailies {
    private final Jdbi jdbi;
    private final DailyMaker maker;
    private final GameDailyMaker games;
    private final SiteCalendar calendar;

    Dailies(Jdbi jdbi, DailyMaker maker, GameDailyMaker games, SiteCalendar calendar) {
        this.jdbi = jdbi;
        this.maker = maker;
        this.games = games;
        this.calendar = calendar;
    }

    public List<Puzzle> today() {
        return on(calendar.today());
    }

    /**
     * The plain dailies, in the order of their slots; empty for a day that has none. Today's are made now if they are missing. It answers
     * for coming days too, which only admins may see.
     */
    public List<Puzzle> on(LocalDate day) {
        List<Puzzle> stored = stored(day);
        if (stored.isEmpty() && day.equals(calendar.today())) {
            maker.ensureToday();
            return stored(day);
        }
        return stored;
    }

    /** The plain dailies, and then those of the other games, which days before those games came lack. */
    public List<Puzzle> allOn(LocalDate day) {
        List<Puzzle> all = new ArrayList<>(on(day));
        List<Puzzle> others = storedWithClues(day);
        if (others.size() < Games.withClues().size() && day.equals(calendar.today())) {
            games.ensureToday();
            others = storedWithClues(day);
        }
        all.addAll(others);
        return all;
    }

    /** The dailies with clues on which a ranked solve is still possible. */
    public List<Puzzle> rankedWithClues() {
        LocalDate today = calendar.today();
        return today.minusDays(DailyAccessPolicy.DAYS_OF_GRACE)
                .datesUntil(today.plusDays(1))
                .flatMap(day -> storedWithClues(day).stream())
                .toList();
    }

    /** The givens of the plain dailies of that order on which a ranked solve is still possible. */
    public List<Square> rankedGivens(int order) {
        LocalDate today = calendar.today();
        return jdbi.withHandle(sql -> sql.select("""
                        SELECT p.givens FROM daily d JOIN puzzle p ON p.id = d.puzzle_id
                        WHERE d.day BETWEEN ? AND ? AND p.grid_order = ? AND p.clues IS NULL""", today.minusDays(DailyAccessPolicy.DAYS_OF_GRACE), today, order)
                .mapTo(Square.class)
                .list());
    }

    private static List<Puzzle> stored(LocalDate day) {
        return Puzzle.list(
                "select p from Daily d join Puzzle p on p.id = d.puzzleId where d.day = ?1 and p.cluesJson is null order by d.slot",
                day);
    }

    private static List<Puzzle> storedWithClues(LocalDate day) {
        return Puzzle.list(
                "select p from Daily d join Puzzle p on p.id = d.puzzleId where d.day = ?1 and p.cluesJson is not null order by d.slot",
                day);
    }
}
