package io.quasigrid.site.core.daily;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.site.core.display.Level;
import java.util.Arrays;
import java.util.Optional;

/** The five puzzles of a day. The number is stored, and gives their order. */
public enum DailySlot {
    EASY(1, Kind.LOGIC, 6, Difficulty.EASY),
    MEDIUM(2, Kind.LOGIC, 7, Difficulty.MEDIUM),
    HARD(3, Kind.LOGIC, 8, Difficulty.HARD),
    EXPERT(4, Kind.LOGIC, 9, Difficulty.EXPERT),
    OPEN(5, Kind.OPEN, 10, Difficulty.EXPERT);

    private final int number;
    private final Kind kind;
    private final int order;
    private final Difficulty difficulty;

    DailySlot(int number, Kind kind, int order, Difficulty difficulty) {
        this.number = number;
        this.kind = kind;
        this.order = order;
        this.difficulty = difficulty;
    }

    static DailySlot numbered(int number) {
        return Arrays.stream(values())
                .filter(slot -> slot.number == number)
                .findFirst()
                .orElseThrow();
    }

    /** The slot that holds puzzles of this level, if there is one. */
    public static Optional<DailySlot> of(Level level) {
        return Arrays.stream(values())
                .filter(slot -> level.equals(new Level(slot.kind, slot.difficulty, slot.order)))
                .findFirst();
    }

    public int number() {
        return number;
    }

    PuzzleSpec spec() {
        return new PuzzleSpec(kind, order, difficulty);
    }
}
