package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.game.House;
import io.quasigrid.engine.game.Houses;

/** How readily a person sees a naked single, on the scale of {@link House#visibility}. */
final class Visibility {
    /** Where a cell has a box as well as a row and a column, it takes long to see that it has one symbol left. */
    private static final double AMONG_THREE_HOUSES = 0.03;

    /** With only a row and a column to compare, people see a naked single more readily than a hidden one. */
    private static final double AMONG_TWO_HOUSES = 1;

    private Visibility() {}

    static double ofNakedSingle(Houses houses) {
        return houses.beyondLines().isEmpty() ? AMONG_TWO_HOUSES : AMONG_THREE_HOUSES;
    }
}
