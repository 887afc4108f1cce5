package io.quasigrid.cli;

import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.solve.SrlsSettings;
import io.quasigrid.engine.square.Square;
import java.util.EnumSet;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The solvers that {@code solve} and {@code bench} can run. */
enum SolverChoice {
    TUNED,
    PUBLISHED,
    NO_RELAXATION,
    NO_TIE_BREAK,
    NO_RESTART,
    CLAUSE_LEARNING,
    CHOCO,
    CADICAL,
    KISSAT;

    boolean isSrls() {
        return EnumSet.range(PUBLISHED, NO_RESTART).contains(this);
    }

    /** Whether it is a program of this name, which has one thread. */
    boolean isExternal() {
        return this == CADICAL || this == KISSAT;
    }

    boolean isAvailable() {
        return !isExternal() || SatSolver.isOnPath(toString());
    }

    void requireAvailable(CommandLine command) {
        if (!isAvailable()) {
            throw new ParameterException(
                    command,
                    this + " is not on PATH." + (this == CADICAL ? " Debian's package has the same name." : ""));
        }
    }

    Answer run(Square square, SrlsSettings settings, Limits limits, long seed) {
        return switch (this) {
            case TUNED -> Completer.complete(square, limits.budget(), seed);
            case CLAUSE_LEARNING -> Completer.clauseLearning(square, limits.budget(), seed);
            case CHOCO -> Completer.choco(square, limits.budget(), seed);
            case CADICAL -> SatSolver.CADICAL.solve(square, limits.time(), seed);
            case KISSAT -> SatSolver.KISSAT.solve(square, limits.time(), seed);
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
