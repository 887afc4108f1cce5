package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.logic.Highlight.MarkRole;
import io.quasigrid.engine.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Why some candidates are eliminated, in words and marks. The solver adds a last sentence that names the eliminations.
 *
 * @param look where to look, and for what
 * @param area the marks that go with {@code look}
 * @param argument the reasoning
 * @param pattern the marks that go with {@code argument}
 * @param restsOn which candidates the reasoning reads. A hint keeps the earlier steps that eliminated one of them
 */
@Internal
public record Reason(
        Message look, Highlight area, List<Message> argument, Highlight pattern, Predicate<Candidate> restsOn) {

    /** The candidates of these symbols in these cells. */
    public static Predicate<Candidate> reading(int order, int symbols, int... cells) {
        return candidate -> (symbols & Masks.of(candidate.symbol())) != 0
                && Arrays.stream(cells).anyMatch(cell -> cell == candidate.cell(order));
    }

    /** Adds the marks for candidates that form the pattern, and for their cells. */
    public static Highlight showing(Highlight area, List<Candidate> pattern) {
        return area.withCells(pattern, CellRole.REASON).withMarks(pattern, MarkRole.REASON);
    }
}
