package io.quasigrid.engine.hint;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Technique;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Help in three stages: where to look, why, and the move.
 *
 * @param techniques those of a deduction's steps, in order
 * @param edits what the last stage asks for; at least one of them writes or erases a symbol, unless the hint is of
 *     one step, which may only change notes
 */
@SupportedApi
public record Hint(Type type, List<Technique> techniques, Stage where, Stage why, Stage move, List<Edit> edits) {

    public Optional<Technique> hardestTechnique() {
        return techniques.stream().max(Comparator.naturalOrder());
    }

    public enum Type {
        MISTAKE,
        DEDUCTION,
        SAFE_MOVE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A short headline, and the reasoning behind it, link by link. */
    public record Stage(Frame headline, List<Frame> frames) {
        static Stage of(Frame only) {
            return new Stage(only, List.of(only));
        }
    }

    /** A change to one cell. Rows and columns count from 0. */
    public sealed interface Edit {}

    /** Writes a symbol, or erases with 0. */
    public record Write(int row, int col, int symbol) implements Edit {
        static Write of(Candidate move) {
            return new Write(move.row(), move.col(), move.symbol());
        }
    }

    /** Replaces a cell's notes. */
    public record Pencil(int row, int col, List<Integer> notes) implements Edit {}
}
