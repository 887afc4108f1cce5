package io.quasigrid.site.pages;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.text.Message;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.puzzle.ExpectedTimes;
import io.quasigrid.site.core.puzzle.Origin;
import io.quasigrid.site.core.puzzle.Puzzle;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What may be shown of a puzzle before it is begun, with the viewer's progress.
 *
 * @param tone the difficulty, or "open"
 * @param time null until it is solved
 */
record PuzzleCard(
        long id,
        String label,
        Level level,
        int order,
        String tone,
        Origin origin,
        Message blurb,
        @Nullable Message expectedTime,
        boolean begun,
        int percentFilled,
        @Nullable String time,
        boolean assisted) {

    static PuzzleCard of(Puzzle puzzle, @Nullable Attempt attempt, Instant now, ExpectedTimes times) {
        Integer seconds = times.secondsOf(puzzle);
        int holes = puzzle.givens.holes();
        int filled = attempt == null ? 0 : holes - attempt.board().filled().holes();
        String tone = puzzle.kind == Kind.OPEN ? "open" : puzzle.difficulty.toString();
        return new PuzzleCard(
                puzzle.id,
                puzzle.label(),
                puzzle.level(),
                puzzle.order,
                tone,
                puzzle.origin,
                Message.of("home.card.blurb").with("level", tone),
                seconds == null ? null : ExpectedTimes.inWords(seconds),
                attempt != null,
                100 * filled / Math.max(1, holes),
                attempt != null && attempt.solved() ? Figures.time(millisOf(attempt, now)) : null,
                attempt != null && attempt.assisted());
    }

    public boolean isDaily() {
        return origin == Origin.DAILY;
    }

    /** What a link to the puzzle says of it in a chat or a post. */
    public Message preview() {
        return Message.of("play.preview")
                .with("origin", origin.name().toLowerCase(Locale.ROOT))
                .with("rule", level.game().rules());
    }

    public String previewImage() {
        return "img/previews/" + (origin == Origin.OWN ? "own" : tone) + ".png";
    }

    public String tutorialUrl() {
        return level.isPlain() ? "/tutorial" : "/tutorial?rules=" + level.rules();
    }

    public Emblem emblem() {
        return Emblem.of(id, order, percentFilled);
    }

    /** The play page's rule: the server's time for a ranked solve, and the time spent playing for any other. */
    static long millisOf(Attempt attempt, Instant now) {
        boolean byServer = attempt.ranked(now) || attempt.activeMillis() == 0;
        return byServer ? attempt.elapsedMillis(now) : attempt.activeMillis();
    }
}
