package io.quasigrid.engine.logic;

/** The three directions of the cube of candidates. They play the same role in a Latin square. */
enum Axis {
    ROW,
    COL,
    SYMBOL
}
