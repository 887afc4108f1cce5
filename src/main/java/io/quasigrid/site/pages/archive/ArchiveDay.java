package io.quasigrid.site.pages.archive;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import io.quasigrid.site.core.display.Dates;
import io.quasigrid.site.core.display.Level;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A day's puzzles, with the viewer's progress at each; none if the day has no dailies or is still to come. */
record ArchiveDay(LocalDate date, List<Entry> puzzles) {
    ArchiveDay only(Game game) {
        return new ArchiveDay(
                date,
                puzzles.stream()
                        .filter(puzzle -> puzzle.rules().equals(game.name()))
                        .toList());
    }

    public String title() {
        return Dates.LONG.format(date);
    }

    /** Such as "2 solved on the day, 3 not begun". */
    public Listing summary() {
        return Listing.commas(Stream.of(Progress.SOLVED, Progress.LATE, Progress.PLAYING, Progress.NEW)
                .filter(progress -> count(progress) > 0)
                .map(progress ->
                        Message.of("archive.tally").with("progress", progress).with("count", count(progress)))
                .toList());
    }

    public boolean solvedOnTheDay() {
        return count(Progress.SOLVED) > 0;
    }

    private long count(Progress progress) {
        return puzzles.stream().filter(puzzle -> puzzle.progress() == progress).count();
    }

    /** {@code millis} is the ranked time or, for a late solve, the time spent unpaused. */
    record Entry(
            @JsonIgnore LocalDate day,
            long id,
            Kind kind,
            int order,
            Difficulty difficulty,
            String rules,
            Progress progress,
            @Nullable Long attemptId,
            @Nullable Long millis) {
        public boolean solved() {
            return millis != null;
        }

        public Level level() {
            return new Level(kind, difficulty, order, rules);
        }

        public String label() {
            return level().shortLabel();
        }
    }
}
