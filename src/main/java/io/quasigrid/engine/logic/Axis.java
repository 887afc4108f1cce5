package io.quasigrid.engine.logic;

/** The three coordinates of a candidate. They play the same role in a Latin square. */
enum Axis {
    ROW,
    COL,
    SYMBOL
}
