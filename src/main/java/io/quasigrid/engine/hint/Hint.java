package io.quasigrid.engine.hint;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Technique;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Help in three stages: where to look, why, and the move.
 *
 * @param techniques those of a deduction's steps that plain squares have, in order
 * @param edits what the last stage asks for; at least one of them writes or erases a symbol, unless the hint is of
 *     one step, which may only change notes
 * @param used the techniques of all the steps, with those that a game adds
 */
@SupportedApi
public record Hint(
        Type type,
        List<Technique> techniques,
        Stage where,
        Stage why,
        Stage move,
        List<Edit> edits,
        List<NamedTechnique> used) {
    public Hint(Type type, List<Technique> techniques, Stage where, Stage why, Stage move, List<Edit> edits) {
        this(type, techniques, where, why, move, edits, List.copyOf(techniques));
    }

    static Hint deducing(List<? extends Deduction> steps, Stage where, Stage why, Stage move, List<Edit> edits) {
        List<NamedTechnique> used = steps.stream().map(Deduction::technique).toList();
        List<Technique> plain = used.stream()
                .filter(Technique.class::isInstance)
                .map(Technique.class::cast)
                .toList();
        return new Hint(Type.DEDUCTION, plain, where, why, move, edits, used);
    }

    /** The hardest of {@link #used}. */
    public Optional<NamedTechnique> hardestUsed() {
        return used.stream()
                .max(Comparator.comparing(NamedTechnique::difficulty).thenComparingInt(NamedTechnique::effort));
    }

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
