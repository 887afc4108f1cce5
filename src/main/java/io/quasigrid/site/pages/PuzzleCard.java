package io.quasigrid.site.pages;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.site.display.Figures;
import io.quasigrid.site.play.Attempt;
import io.quasigrid.site.puzzle.Puzzle;
import java.time.Instant;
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
        int order,
        String tone,
        String blurb,
        boolean begun,
        int percentFilled,
        @Nullable String time,
        boolean assisted) {

    static PuzzleCard of(Puzzle puzzle, @Nullable Attempt attempt, Instant now) {
        int holes = puzzle.givens.holes();
        int filled = attempt == null ? 0 : holes - attempt.board().filled().holes();
        return new PuzzleCard(
                puzzle.id,
                puzzle.label(),
                puzzle.order,
                puzzle.kind == Kind.OPEN ? "open" : puzzle.difficulty.toString(),
                blurbOf(puzzle),
                attempt != null,
                100 * filled / Math.max(1, holes),
                attempt != null && attempt.solved() ? timeOf(attempt, now) : null,
                attempt != null && attempt.assisted());
    }

    public Emblem emblem() {
        return Emblem.of(id, order, percentFilled);
    }

    private static String blurbOf(Puzzle puzzle) {
        if (puzzle.kind == Kind.OPEN) {
            return "Any completion wins.";
        }
        return switch (puzzle.difficulty) {
            case EASY -> "One sure step at a time.";
            case MEDIUM -> "Look out for pairs.";
            case HARD -> "Triples, quads and fish.";
            case EXPERT -> "Follow a short chain.";
        };
    }

    /** The play page's rule: the server's time for a ranked solve, and the time spent playing for any other. */
    private static String timeOf(Attempt attempt, Instant now) {
        boolean byServer = attempt.ranked(now) || attempt.activeMillis() == 0;
        return Figures.time(byServer ? attempt.elapsedMillis(now) : attempt.activeMillis());
    }
}
