package io.quasigrid.site.training.exam;

import io.quasigrid.engine.text.Message;
import java.time.Duration;
import java.util.Locale;

/** The kinds of mock test. */
public enum ExamFormat {
    /** A fixed paper, whose questions may be answered in any order and changed until the end. */
    DMAT(Duration.ofMinutes(25), Duration.ofSeconds(75), "letters"),

    /** One question after another, harder after a right answer. Its pace is our own, since no count is published. */
    ADAPTIVE(Duration.ofMinutes(6), Duration.ofSeconds(24), "shapes");

    private final Duration length;

    private final Duration pace;

    private final String symbols;

    ExamFormat(Duration length, Duration pace, String symbols) {
        this.length = length;
        this.pace = pace;
        this.symbols = symbols;
    }

    Duration length(int extraPercent) {
        return length.multipliedBy(100L + extraPercent).dividedBy(100);
    }

    /** The time for each question that gets a candidate through the test. */
    Duration pace(int extraPercent) {
        return pace.multipliedBy(100L + extraPercent).dividedBy(100);
    }

    /** The name of the symbol set in the pages' scripts. */
    public String symbols() {
        return symbols;
    }

    public Message title() {
        return this == DMAT ? Message.of("exam.dmat.title") : Message.of("exam.adaptive.title");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
