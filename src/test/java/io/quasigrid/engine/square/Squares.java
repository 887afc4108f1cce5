package io.quasigrid.engine.square;

import java.util.Arrays;

/** Squares written in tests, one row a line, with a dot for a blank. */
public final class Squares {
    private Squares() {}

    public static Square parse(String rows) {
        return Square.fromRows(rows.strip()
                .lines()
                .map(row -> Arrays.stream(row.strip().split("\\s+"))
                        .mapToInt(cell -> cell.equals(".") ? Square.BLANK : Integer.parseInt(cell))
                        .toArray())
                .toArray(int[][]::new));
    }
}
