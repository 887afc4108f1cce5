package io.quasigrid.engine.generate;

import java.util.Locale;

/** The two kinds of puzzle. */
public enum Kind {
    /** Has exactly one solution, which deduction reaches. */
    LOGIC,
    /** Has holes near the phase transition; any valid completion wins. */
    OPEN;

    /** The name that commands, JSON and pages use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
