package io.quasigrid.engine.question;

import io.quasigrid.engine.Internal;
import java.util.Locale;

/** The kinds of step, easiest to see first. A step is of the first kind that describes it. */
@Internal
public enum StepKind {
    /** The last blank of a row or a column. */
    LAST_BLANK(1),
    /** The one symbol that a cell's row and column together lack: a naked single. */
    ROW_AND_COLUMN(2),
    /** The one place that a row or a column has left for a symbol: a hidden single. */
    ONLY_PLACE(4),
    /** A use of another technique, or a single that rests on what such a technique ruled out. */
    ADVANCED(10);

    private final int weight;

    StepKind(int weight) {
        this.weight = weight;
    }

    /** What a step of this kind adds to the cost of a path, apart from the results that it needs to recall. */
    int weight() {
        return weight;
    }

    /** The name that commands, JSON and pages use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
