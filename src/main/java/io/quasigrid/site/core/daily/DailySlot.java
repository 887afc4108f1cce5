package io.quasigrid.site.core.daily;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Difficulty;
import java.util.Arrays;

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

    public int number() {
        return number;
    }

    PuzzleSpec spec() {
        return new PuzzleSpec(kind, order, difficulty);
    }
}
