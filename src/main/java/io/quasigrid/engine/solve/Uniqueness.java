package io.quasigrid.engine.solve;

/** How many completions a square has. */
public enum Uniqueness {
    NONE,
    UNIQUE,
    SEVERAL,
    /** The budget ran out. */
    UNKNOWN
}
