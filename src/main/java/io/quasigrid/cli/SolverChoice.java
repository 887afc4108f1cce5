package io.quasigrid.cli;

import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.solve.SrlsSettings;
import io.quasigrid.engine.square.Square;
import java.util.Locale;

/** The solvers that {@code solve} and {@code bench} can run. */
enum SolverChoice {
    TUNED,
    PUBLISHED,
    NO_RELAXATION,
    NO_TIE_BREAK,
    NO_RESTART,
    CHOCO,
    CADICAL;

    boolean isSrls() {
        return this != TUNED && this != CHOCO && this != CADICAL;
    }

    Answer run(Square square, SrlsSettings settings, Limits limits, long seed) {
        return switch (this) {
            case TUNED -> Completer.complete(square, limits.budget(), seed);
            case CHOCO -> Completer.choco(square, limits.budget(), seed);
            case CADICAL -> Cadical.solve(square, limits.time(), seed);
            case PUBLISHED, NO_RELAXATION, NO_TIE_BREAK, NO_RESTART ->
                Completer.srls(
                        square,
                        settings.withParts(this != NO_RELAXATION, this != NO_TIE_BREAK, this != NO_RESTART),
                        limits.budget(),
                        seed);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
